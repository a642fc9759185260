// What the controller uses from around it: imports, which the screen repeats, and helpers, which it copies.
import path from 'node:path';
import type { Identifier, ImportDeclaration, Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { bindingOf, isFunctionNode, scopeAround } from '../../syntax/scope.js';
import type { Binding } from '../../syntax/scope.js';
import { scriptOf, textOf } from '../../syntax/script.js';
import { childrenOf, closest, keyOf, parentOf, unwrap, walk } from '../../syntax/tree.js';
import { remarkAt } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { withComments } from '../emit/class/comments.js';
import { keywordOf, printerWith } from '../emit/class/var-to-const.js';
import { isModule, needsLoader, obstacleToCopying, scriptRequested } from './es-modules.js';
import type { Shape } from '../read/controller-shape.js';
import {
  accessOn,
  contains,
  isAssigned,
  isCall,
  isCalled,
  isConstant,
  isMemberAccess,
  placed,
  usesOf,
  variablesIn,
} from '../../syntax/variables.js';

export interface OutsideImport {
  /** As in the statement: `_`, `* as d3`, `{ a as b }`. */
  clause: string;
  /** A package, or an absolute path. */
  from: string;
  isType: boolean;
}

export interface Outside {
  imports: OutsideImport[];
  /** Declarations for the top of the screen's file. */
  copies: string[];
  /** Their source. */
  code: Node[];
  /** The names that those two take. */
  names: Set<string>;
  /** The folders that the imported modules reach by an alias, which a bundle of its own has to be told. */
  aliases: Map<string, string>;
  blockers: Diagnostic[];
}

const toService = 'Move it into a service or a constant, and inject that';

/** The module that a declaration imports, also by TypeScript's `import x = require('x')`. */
function requestOf(declaration: Node): string | undefined {
  if (declaration.type.startsWith('Import')) return (parentOf(declaration) as ImportDeclaration).source.value;
  const reference = declaration.type === 'TSImportEqualsDeclaration' ? declaration.moduleReference : undefined;
  return reference?.type === 'TSExternalModuleReference' ? reference.expression.value : undefined;
}

function clauseOf(binding: Binding): string {
  if (binding.declaration.type !== 'TSImportEqualsDeclaration') return textOf(binding.declaration);
  // A namespace cannot be called.
  return usesOf(binding).every((use) => accessOn(use)) ? `* as ${binding.name}` : binding.name;
}

function typeNamesIn(code: Node): Identifier[] {
  const names: Identifier[] = [];
  walk(code, (node) => {
    let name: Node | undefined =
      node.type === 'TSTypeReference'
        ? node.typeName
        : node.type === 'TSExpressionWithTypeArguments'
          ? node.expression
          : undefined;
    while (name?.type === 'TSQualifiedName') name = name.left;
    if (name?.type === 'Identifier') names.push(name);
  });
  return names;
}

function typeDeclaredAround(name: Identifier): Node | undefined {
  for (let scope = scopeAround(name); scope; scope = scopeAround(scope)) {
    const statements = childrenOf(isFunctionNode(scope) ? scope.body : scope).map(
      (node) => ('declaration' in node && node.declaration) || node,
    );
    const found = statements.find(
      (node) =>
        /^TS(Interface|TypeAlias)Declaration$/.test(node.type) &&
        'id' in node &&
        (node.id as Identifier).name === name.name,
    );
    if (found) return found;
  }
  return undefined;
}

/** The statements beside a helper that complete it: `Helper.$inject = …`, `Helper.prototype.x = …`. */
function additionsTo(binding: Binding): Node[] {
  return usesOf(binding).flatMap((use) => {
    let target = accessOn(use);
    while (target && accessOn(target)) target = accessOn(target);
    const statement = target && isAssigned(target) ? parentOf(parentOf(target) as Node) : undefined;
    return statement?.type === 'ExpressionStatement' && scopeAround(statement) === binding.scope ? [statement] : [];
  });
}

const mutators = /^(push|pop|shift|unshift|splice|sort|reverse|set|add|delete|clear)$/;

function isChanged(use: Node): boolean {
  const access = accessOn(use);
  return (
    isAssigned(use) || (!!access && ((isCalled(access) && mutators.test(keyOf(access) ?? '')) || isChanged(access)))
  );
}

/** The global that a wrapping function's parameter stands for: `(function ($) { … })(jQuery)`. */
function globalGivenTo({ scope, parameter = 0 }: Binding): string | undefined {
  const [outer, call] = placed(scope);
  if (!isCall(call) || call.callee !== outer) return undefined;
  const argument = call.arguments[parameter];
  let start = argument && unwrap(argument);
  while (start && isMemberAccess(start)) start = start.object;
  if (start?.type === 'ThisExpression' && argument) return textOf(argument).replace('this', 'window');
  return !argument ? 'undefined' : start?.type === 'Identifier' && !bindingOf(start) ? textOf(argument) : undefined;
}

/** Whether it is at the top of a plain script, and another script uses a global of its name. */
function isGlobalOfOthers(app: App, { name, scope }: Binding): boolean {
  if (scope.type !== 'Program' || isModule(scriptOf(scope))) return false;
  const others = app.scripts.filter(({ ast, text }) => ast.program !== scope && text.includes(name));
  return others.some(({ ast }) =>
    variablesIn([ast.program])
      .get(undefined)
      ?.some((use) => use.name === name),
  );
}

export function findOutside(app: App, shape: Shape, sharesBundle: boolean): Outside {
  const outside: Outside = { imports: [], copies: [], code: [], names: new Set(), aliases: new Map(), blockers: [] };
  const block = (where: Node, message: string, remedy = toService): unknown =>
    outside.blockers.push(remarkAt(where, message, remedy));
  const code: Node[] = [...shape.roots];
  const copied: Binding[] = [];
  const seen = new Set<unknown>([shape.ownName]);
  const isInside = (node: Node): boolean => code.some((root) => contains(root, node));

  function addImport(binding: Binding, use: Node, isType: boolean): void {
    const { name, declaration } = binding;
    const request = requestOf(declaration) as string;
    // AngularJS puts itself on the window, and a second copy of it would be another framework.
    if (request === 'angular' && declaration.type !== 'ImportSpecifier')
      return void (name === 'angular' || isType || outside.copies.push(`const ${name} = angular;`));
    const imported = declaration.type === 'ImportSpecifier' ? textOf(declaration).replace(/^type\s+/, '') : undefined;
    if (request === 'angular' && !isType)
      return void outside.copies.push(`const { ${imported?.replace(' as ', ': ')} } = angular;`);
    const script = scriptOf(use);
    const target = scriptRequested(app, script, request);
    const obstacle = !isType && !sharesBundle && target && obstacleToCopying(app, target, outside.aliases);
    if (obstacle) block(use, `'${name}' cannot be imported into the Angular side's own bundle: ${obstacle}`);
    if (!isType && !sharesBundle && needsLoader(request))
      block(use, `'${name}' is imported through a loader of the app's own build`);
    const file =
      target?.file ?? (request.startsWith('.') ? path.posix.join(path.posix.dirname(script.file), request) : undefined);
    outside.imports.push({
      clause: imported ? `{ ${imported} }` : clauseOf(binding),
      from: file ? path.join(app.root, file) : request,
      isType,
    });
  }

  function add(binding: Binding, use: Node): void {
    const { name, declaration } = binding;
    outside.names.add(name);
    if (requestOf(declaration)) return addImport(binding, use, false);
    if (binding.parameter !== undefined) {
      const global = globalGivenTo(binding);
      if (!global)
        block(
          use,
          `'${name}' is a parameter of a function around the controller`,
          'Inject it into the controller itself',
        );
      else if (global.replace(/^window\./, '') !== name) outside.copies.push(`const ${name} = ${global};`);
    } else if (/^TS(Module|ImportEquals)/.test(declaration.type)) {
      block(use, `'${name}' is a TypeScript namespace, which other files may add to`);
    } else {
      copied.push(binding);
      code.push(declaration, ...additionsTo(binding).filter((statement) => !isInside(statement)));
    }
  }

  // `code` grows as helpers are found, and each is searched in its turn.
  for (const root of code) {
    for (const [binding, [use]] of variablesIn([root])) {
      if (!binding || !use || seen.has(binding) || (isInside(binding.scope) && binding.scope.type !== 'Program'))
        continue;
      seen.add(binding);
      add(binding, use);
    }
  }
  for (const root of code) {
    for (const name of typeNamesIn(root)) {
      const binding = bindingOf(name);
      const declaration = binding ? undefined : typeDeclaredAround(name);
      if (seen.has(binding ?? declaration)) continue;
      seen.add(binding ?? declaration);
      if (binding && requestOf(binding.declaration)) addImport(binding, name, true);
      else if (declaration && !isInside(declaration)) code.push(declaration);
    }
  }

  for (const binding of copied) {
    const { name, declaration } = binding;
    const value = declaration.type === 'VariableDeclarator' && declaration.init ? unwrap(declaration.init) : undefined;
    const isShared =
      usesOf(binding).some((use) => !isInside(use)) ||
      !!closest(declaration, (node): node is Node => node.type === 'ExportNamedDeclaration');
    const isState =
      !isConstant(binding) ||
      usesOf(binding).some(
        (use) => isChanged(use) && closest(use, isFunctionNode) !== closest(declaration, isFunctionNode),
      );
    const isMade =
      !!value &&
      (value.type === 'NewExpression' || (isCall(value) && !/^(require|Object\.\w+)$/.test(textOf(value.callee))));
    const isData = !!value && !isFunctionNode(value) && !value.type.endsWith('Literal');
    if ((isShared && (isState || isMade)) || ((isState || isData) && isGlobalOfOthers(app, binding)))
      block(
        declaration,
        `'${name}' is shared with code outside the controller, and a copy would not follow its changes`,
      );
    if (value && isCall(value) && /^require\(["']\./.test(textOf(value)))
      block(declaration, `'${name}' comes from require() with a path`, 'Write it as an import');
  }

  for (const use of shape.ownName ? (variablesIn(code.slice(shape.roots.length)).get(shape.ownName) ?? []) : []) {
    block(use, 'A helper outside the controller refers to the controller', 'Move the helper into it');
  }

  const print = printerWith(() => undefined);
  outside.code = code.slice(shape.roots.length).sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
  for (const node of outside.code) {
    const declaration = parentOf(node);
    const isVariable = node.type === 'VariableDeclarator' && declaration?.type === 'VariableDeclaration';
    outside.copies.push(
      withComments(node, isVariable ? `${keywordOf(declaration, [node])} ${print(node)};` : print(node)),
    );
  }
  return outside;
}
