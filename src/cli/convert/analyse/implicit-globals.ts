// Names that code assigns to and does not declare. A plain script puts them on the window, and a module refuses.
import type { Identifier, Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { bindingsIn } from '../../syntax/scope.js';
import { parentOf } from '../../syntax/tree.js';
import { isAssigned, variablesIn } from '../../syntax/variables.js';
import { isModule } from './es-modules.js';

/** Every use of such a name in the code. */
export function findImplicitGlobals(code: readonly Node[]): Identifier[] {
  const uses = variablesIn([...code]).get(undefined) ?? [];
  const assigned = new Set(uses.filter(isAssigned).map(({ name }) => name));
  return uses.filter(({ name }) => assigned.has(name) && name !== 'arguments');
}

/** A `let` at the top of a plain script is a global that the window does not have. */
export const isLexicalGlobal = (app: App, name: string): boolean =>
  app.scripts.some((script) => {
    const declarator = script.text.includes(name) && bindingsIn(script.ast.program).get(name)?.declaration;
    const declaration = declarator && parentOf(declarator);
    return (
      !!declaration && declaration.type === 'VariableDeclaration' && declaration.kind !== 'var' && !isModule(script)
    );
  });
