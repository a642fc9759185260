import type { Function as FunctionNode, Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { canBeArrow } from '../../syntax/functions.js';
import { findImplicitGlobals } from './implicit-globals.js';
import { findImplicitInjections } from './implicit-injections.js';
import type { ImplicitInjections } from './implicit-injections.js';
import { findSilentWrites } from './silent-writes.js';

/** What code needs to do the same in a minified module, as far as it takes the whole app to tell. */
export interface Adaptations extends ImplicitInjections {
  /** The targets of the writes that may fail. */
  silentWrites: Set<Node>;
  /** The uses of variables that are never declared, and so are the window's. */
  implicitGlobals: Set<Node>;
}

export const findAdaptations = (
  app: App,
  code: readonly Node[],
  memberValueAt?: (node: Node) => Node | undefined,
): Adaptations => ({
  ...findImplicitInjections(app, code, memberValueAt),
  silentWrites: new Set(findSilentWrites(app, code)),
  implicitGlobals: new Set(findImplicitGlobals(code)),
});

export const becomesArrow = ({ constructors }: Adaptations, fn: FunctionNode): boolean =>
  canBeArrow(fn) && (fn.type === 'ArrowFunctionExpression' || !constructors.has(fn));
