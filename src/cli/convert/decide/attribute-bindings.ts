// Settles how each attribute that a directive's code evaluates is bound: as an input, a model, an output or a callback.
import type { Node } from '@babel/types';
import { groupBy } from '../../group-by.js';
import { capitalized, claimName } from '../../syntax/names.js';
import { dashed, isCoreDirective, isPlainAttribute } from '../../syntax/template/index.js';
import { keyOf, parentOf, unwrap } from '../../syntax/tree.js';
import { isCall, placed } from '../../syntax/variables.js';
import type { AttributeUses, ExpressionUse } from '../analyse/attribute-expressions.js';
import type { TwinBinding } from '../libraries/twin.js';
import { literalTextOf } from '../read/directive-element.js';

/** An output is closed by the time that its directive hears of its own end. */
function runsAtEnd(node: Node | undefined): boolean {
  if (!node) return false;
  return (isCall(node) && literalTextOf(node.arguments[0]) === '$destroy') || runsAtEnd(parentOf(node));
}

const onlyActs = ([node, { kind }]: [Node, ExpressionUse]): boolean =>
  !runsAtEnd(node) && (kind === 'task' || (kind === 'evaluation' && placed(node)[1].type === 'ExpressionStatement'));

/** The `event` of `{ $event: event }`. */
export function eventIn(locals: Node | undefined): Node | undefined {
  const [only, second] = locals?.type === 'ObjectExpression' ? locals.properties : [];
  return only?.type === 'ObjectProperty' && !second && keyOf(only) === '$event' ? only.value : undefined;
}

function localsOf(uses: ExpressionUse[]): Pick<TwinBinding, 'locals' | 'occasionalLocals' | 'payload'> {
  if (uses.length && uses.every(({ given }) => eventIn(given))) return { payload: '$event' };
  const given = uses.map(({ given: locals }): (string | undefined)[] => {
    const node = locals && unwrap(locals);
    return !node ? [] : node.type === 'ObjectExpression' ? node.properties.map(keyOf) : [undefined];
  });
  const names = [...new Set(given.flat())];
  if (names.includes(undefined)) return { occasionalLocals: true };
  const isAlways = (name: string): boolean => given.every((list) => list.includes(name));
  const known = names as string[];
  return { locals: known.filter(isAlways), occasionalLocals: known.filter((name) => !isAlways(name)) };
}

export const bindingKeyOf = ({ attribute, isInherited }: ExpressionUse): string =>
  isInherited ? `$parent.${attribute}` : attribute;

/** By `bindingKeyOf`. `taken` has the names of the class, and gains those of the bindings. */
export function bindAttributes(
  { directive, expressions, withEffects }: AttributeUses,
  taken: Set<string>,
): Map<string, TwinBinding> {
  const bindings = new Map<string, TwinBinding>();
  for (const [key, entries] of groupBy([...expressions], ([, use]) => bindingKeyOf(use))) {
    const uses = entries.map(([, use]) => use);
    const [{ attribute, isInherited }] = uses as [ExpressionUse];
    if (isInherited) {
      const name = claimName(taken, `parent${capitalized(attribute.replace('$', ''))}`);
      const isAssigned = uses.some(({ kind }) => kind === 'assignment');
      bindings.set(key, { attribute, name, mode: isAssigned ? 'two-way' : 'value', isInherited });
      continue;
    }
    const evaluations = uses.filter(({ kind }) => kind !== 'assignment');
    // An input is evaluated at each check, which only an expression that does nothing can bear, or one that is watched.
    const isValue =
      !evaluations.some(({ given }) => given) &&
      (uses.every(({ kind }) => kind === 'getter') || !withEffects.has(attribute));
    const mode =
      evaluations.length < uses.length ? 'two-way' : entries.every(onlyActs) ? 'event' : isValue ? 'value' : 'callback';
    // Angular would give such an input the element's own binding of that name, and such an output the browser's event.
    const isShared =
      isCoreDirective(attribute) ||
      isPlainAttribute(dashed(attribute)) ||
      (mode === 'event' && !/[A-Z]/.test(attribute));
    const qualified =
      directive.name + (attribute === directive.name ? (mode === 'event' ? 'Event' : 'Value') : capitalized(attribute));
    const name = claimName(taken, ...(isShared ? [] : [attribute]), qualified);
    if (mode === 'two-way') taken.add(`${name}Change`);
    bindings.set(key, { attribute, name, mode, ...localsOf(evaluations) });
  }
  return bindings;
}
