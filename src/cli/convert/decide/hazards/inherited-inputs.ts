// An input gets its value when the page is next checked, where a child scope sees an outer change at once.
import type { Node } from '@babel/types';
import { diagnose } from '../../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import type { App } from '../../../model/app.js';
import { isFunctionNode } from '../../../syntax/scope.js';
import { keyOf, walk } from '../../../syntax/tree.js';
import { isAssigned, isCall, isCalled, isMemberAccess, placed } from '../../../syntax/variables.js';

/** Where the controller reads an inherited name that the code around it may have set a moment before. */
export function staleReadsIn(app: App, controller: Node, inherited: ReadonlySet<string>): Diagnostic[] {
  const functions: Node[] = [];
  walk(controller, (node) => {
    if (node === controller || !isFunctionNode(node)) return true;
    functions.push(node);
    return false;
  });
  return functions.flatMap((fn) => {
    const uses: Node[] = [];
    walk(fn, (node) => {
      const isOnScope = isMemberAccess(node) && app.serviceOf(node.object) === '$scope';
      if (isOnScope && inherited.has(keyOf(node) ?? '') && !isAssigned(node)) uses.push(node);
    });
    const [, call] = placed(fn);
    const isListener = isCall(call) && keyOf(call.callee) === '$on';
    const from = isListener ? 0 : Math.min(...uses.filter(isCalled).map((callee) => placed(callee)[1].end ?? 0));
    const read = uses.find((use) => !isCalled(use) && (use.start ?? 0) >= from);
    return read ? diagnose('controller-inherits-late', read, keyOf(read) ?? '') : [];
  });
}
