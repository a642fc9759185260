// What is of no more use in a legacy file, once some of its code has gone.
import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { bindingOf, isFunctionNode } from '../../syntax/scope.js';
import type { Binding } from '../../syntax/scope.js';
import { scriptOf } from '../../syntax/script.js';
import type { Script } from '../../syntax/script.js';
import { childrenOf, parentOf, walk } from '../../syntax/tree.js';
import { typeNamesIn } from '../../syntax/type-names.js';
import { contains, dottedNameOf, isCall, usesOf, variablesIn } from '../../syntax/variables.js';
import { scriptRequested } from './es-modules.js';
import { additionsTo, isGlobalOfOthers } from './free-variables.js';

/** Whether working it out calls or constructs anything. */
export function runsCode(code: Node): boolean {
  let runs = false;
  walk(code, (node) => {
    runs ||= isCall(node) || node.type === 'NewExpression';
    return !isFunctionNode(node);
  });
  return runs;
}

/** Whether loading the app's module does nothing but declare things. A package may do anything, such as set a global. */
export function onlyDeclares(app: App, from: Script, request: string, seen = new Set<Script>()): boolean {
  const script = scriptRequested(app, from, request);
  if (!script || seen.has(script)) return !!script;
  seen.add(script);
  return script.ast.program.body.every((statement) => {
    if (statement.type !== 'ImportDeclaration') return !runsCode(statement);
    const { specifiers, source } = statement;
    return specifiers.length > 0 && onlyDeclares(app, script, source.value, seen);
  });
}

/** The `require()` in a recipe that has to stay, because its module does more than give the service. */
export const hasEffects = (app: App, recipe: Node): boolean =>
  isCall(recipe) &&
  dottedNameOf(recipe.callee) === 'require' &&
  recipe.arguments[0]?.type === 'StringLiteral' &&
  !!scriptRequested(app, scriptOf(recipe), recipe.arguments[0].value) &&
  !onlyDeclares(app, scriptOf(recipe), recipe.arguments[0].value);

/** The statement that declares this variable and nothing else, if that runs no code of its own. */
function statementOf(app: App, { declaration, parameter }: Binding): Node | undefined {
  const parent = parentOf(declaration) as Node;
  if (parameter !== undefined) return undefined;
  if (parent.type === 'ImportDeclaration') {
    return parent.specifiers.length === 1 ? parent : undefined;
  }
  const isVariable = declaration.type === 'VariableDeclarator' && declaration.id.type === 'Identifier';
  if (isVariable && (childrenOf(parent).length > 1 || runsCode(declaration))) return undefined;
  const statement = isVariable
    ? parent
    : /^(Function|Class)Declaration$/.test(declaration.type)
      ? declaration
      : undefined;
  return statement && /^(Program|BlockStatement)$/.test(parentOf(statement)?.type ?? '') ? statement : undefined;
}

/** `gone` is all in one script. Gives the statements that only it uses, at any depth. */
export function deadStatements(app: App, gone: Node[]): Node[] {
  const dead: Node[] = [];
  const typeNames = gone[0] ? typeNamesIn(scriptOf(gone[0]).ast.program) : [];
  for (let count = -1; count < dead.length;) {
    count = dead.length;
    for (const binding of variablesIn([...gone, ...dead]).keys()) {
      const statement = binding && statementOf(app, binding);
      if (!statement || [...gone, ...dead].some((one) => contains(one, statement))) continue;
      const own = [statement, ...additionsTo(binding)];
      const uses = [...usesOf(binding), ...typeNames.filter((name) => bindingOf(name) === binding)];
      const isUnused = uses.every((use) => [...gone, ...dead, ...own].some((one) => contains(one, use)));
      if (isUnused && !isGlobalOfOthers(app, binding)) dead.push(...own);
    }
  }
  return dead;
}
