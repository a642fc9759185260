// The calls of `BP_MODAL.open`, in a script of the Angular side, that only UI Bootstrap can serve.
import type { Node } from '@babel/types';
import { diagnose } from '../../diagnostics/diagnostic.js';
import { isFunctionNode } from '../../syntax/scope.js';
import { textOf } from '../../syntax/script.js';
import { keyOf, unwrap } from '../../syntax/tree.js';
import type { Tie } from '../decide/ties.js';
import { literalOf, valueOf } from '../read/dialog-calls.js';

/** A default such as `inject(X)` is no parameter that AngularJS has to fill. */
const needsInjector = (resolve: Node): boolean =>
  /^(StringLiteral|ArrayExpression)$/.test(resolve.type) ||
  (isFunctionNode(resolve) && resolve.params[0]?.type === 'Identifier');

export function tiesOfDialogCall(call: Extract<Node, { arguments: unknown; callee: unknown }>): Tie[] {
  const options = call.arguments[0] && literalOf(unwrap(call.arguments[0]));
  const properties = options?.type === 'ObjectExpression' ? options.properties : [];
  const valueAt = (key: string): Node | undefined => properties.filter((one) => keyOf(one) === key).map(valueOf)[0];
  const component = valueAt('loadComponent') ?? valueAt('component');
  if (!component || component.type === 'StringLiteral') {
    const name = textOf(call.callee);
    return [{ ...diagnose('tie-dialog-legacy', call), name }];
  }
  const resolves = valueAt('resolve');
  const injected =
    resolves?.type === 'ObjectExpression' ? resolves.properties.filter((one) => needsInjector(valueOf(one))) : [];
  return [
    ...injected.map((one) => [one, `The resolve '${keyOf(one)}'`] as const),
    ...properties.flatMap((one) => (keyOf(one) === 'windowTemplateUrl' ? [[one, 'windowTemplateUrl'] as const] : [])),
  ].map(([node, name]) => ({ ...diagnose('tie-dialog-option', node, name), name }));
}
