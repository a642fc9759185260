// The directives that add and remove their element, or choose among the elements inside it.
import { attributeOf } from '../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement, HtmlNode } from '../../../syntax/template/index.js';

/** From the outside in, which is by AngularJS's priority. */
const blockKeys = [
  'ngSwitchWhen',
  'ngSwitchDefault',
  'ngRepeat',
  'ngRepeatStart',
  'ngIf',
  'ngIfStart',
  'bpIf',
  'bpElse',
  'ngMessage',
  'ngMessageExp',
  'ngMessageDefault',
] as const;

export type BlockKey = (typeof blockKeys)[number];

const companions = new Set(['ngRepeatEnd', 'ngIfEnd', 'ngSwitchWhenSeparator']);

export const blockAttributesOf = (element: HtmlElement): HtmlAttribute[] =>
  blockKeys.flatMap((key) => attributeOf(element, key) ?? []);

/** The attributes that are left once its blocks stand around an element. */
export function ownAttributesOf(element: HtmlElement): HtmlAttribute[] {
  const taken = blockAttributesOf(element);
  const isCompanion = ({ key }: HtmlAttribute): boolean =>
    companions.has(key) || (key === 'bpParams' && !!attributeOf(element, 'bpIf'));
  return element.attributes.filter((attribute) => !taken.includes(attribute) && !isCompanion(attribute));
}

/** Whether an element is, or has, the directive. */
export const hasDirective = (element: HtmlElement, key: string): boolean =>
  element.key === key || !!attributeOf(element, key);

/** The index after the siblings that belong to the one at `start`, as those up to `ng-repeat-end` do. */
export function endOfRange(nodes: readonly HtmlNode[], start: number): number {
  const first = nodes[start];
  const opener =
    first?.type === 'element' && first.attributes.find(({ key }) => /^ng(Repeat|If|Show|Hide)Start$/.test(key));
  if (!opener) return start + 1;
  const closer = opener.key.replace('Start', 'End');
  for (let [index, depth] = [start, 0]; index < nodes.length; index++) {
    const node = nodes[index];
    if (node?.type !== 'element') continue;
    depth += Number(!!attributeOf(node, opener.key)) - Number(!!attributeOf(node, closer));
    if (!depth) return index + 1;
  }
  return start + 1;
}

/** A case of an `ng-switch`, or a message of an `ng-messages`. */
export interface Alternative {
  element: HtmlElement;
  attribute: HtmlAttribute;
  /** The values or the errors that it shows for. A default has none. */
  keys: string[];
}

const alternativeKeys = {
  ngSwitch: ['ngSwitchWhen', 'ngSwitchDefault'],
  ngMessages: ['ngMessage', 'ngMessageExp', 'ngMessageDefault'],
} as const;

function keysOf(element: HtmlElement, { key, value }: HtmlAttribute): string[] {
  if (key === 'ngMessage') return value.trim().split(/[\s,]+/);
  const separator = attributeOf(element, 'ngSwitchWhenSeparator')?.value;
  return key !== 'ngSwitchWhen' ? [] : separator ? value.trim().split(separator) : [value.trim()];
}

export function alternativesIn(nodes: HtmlNode[], kind: keyof typeof alternativeKeys): Alternative[] {
  return nodes.flatMap((element) => {
    if (element.type !== 'element') return [];
    const attribute = alternativeKeys[kind].map((key) => attributeOf(element, key)).find(Boolean);
    const own = attribute ? [{ element, attribute, keys: keysOf(element, attribute) }] : [];
    return attributeOf(element, kind) ? own : [...own, ...alternativesIn(element.children, kind)];
  });
}

export interface ElsePair {
  allowed: HtmlElement;
  refused: HtmlElement;
  /** No element stands between the two. */
  isAdjacent: boolean;
}

/** Each `bp-else` belongs to the nearest `bp-if` before it. */
export function elsePairsIn(siblings: HtmlNode[]): ElsePair[] {
  const pairs: ElsePair[] = [];
  let [allowed, previous]: (HtmlElement | undefined)[] = [];
  for (const node of siblings) {
    if (node.type !== 'element') continue;
    const isElse = !!attributeOf(node, 'bpElse');
    if (isElse && allowed) pairs.push({ allowed, refused: node, isAdjacent: previous === allowed });
    allowed = attributeOf(node, 'bpIf') ? node : isElse ? undefined : allowed;
    previous = node;
  }
  return pairs;
}
