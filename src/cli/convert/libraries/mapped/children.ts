// Children that only hold settings, as those of `<ui-select>` do, become inputs of their parent's twin.
import type { ChildMapping } from '../../../config/mapping-types.js';
import {
  attributeOf,
  isBlank,
  nodesIn,
  parseProgram,
  pathOf,
  splitInterpolation,
  unlessMalformed,
} from '../../../syntax/template/index.js';
import type { Expression, HtmlElement, HtmlNode } from '../../../syntax/template/index.js';
import type { TwinBinding } from '../twin.js';
import { bindingsOf, givenBinding, keyOfName } from './bindings.js';

/** What a use has and its mapping does not, in words. */
export interface Unmapped {
  unmapped: string;
}

/** As in `person.id as person in people | orderBy: 'name' track by person.id`. */
const loop = /^\s*(?:(?<value>\S+)\s+as\s+)?(?<item>[$\w]+)\s+in\s+(?<items>.+?)(?:\s+track\s+by\s+.+)?\s*$/s;

const parsed = (source: string): Expression | undefined => unlessMalformed(() => parseProgram(source).body)[0];

const shownIn = ({ children }: HtmlElement): HtmlNode[] =>
  children.filter((child) => child.type === 'element' || (child.type === 'text' && !isBlank(child)));

const mentions = (nodes: Expression[], search: string | undefined): boolean =>
  [...nodesIn(nodes)].some((node) => node.type === 'name' && node.name === search?.split('.')[0]);

/** The twin searches by itself, so the filters that take the search text go. Nothing if something else needs it. */
function withoutSearch(source: string, search: string | undefined): string | undefined {
  const [input = '', ...filters] = source.split(/(?<!\|)\|(?!\|)/);
  const searches = (filter: string): boolean => mentions([parsed(`list | ${filter}`) ?? []].flat(), search);
  const rest = [input, ...filters.filter((filter) => !searches(filter))].join('|').trim();
  const node = parsed(rest);
  return node && !mentions([node], search) ? rest : undefined;
}

/** `address.town` for `person.address.town`, and an empty text for `person`. */
function propertyOf(source: string | undefined, owners: string[]): string | undefined {
  const node = source === undefined ? undefined : parsed(source);
  const path = `${(node && pathOf(node)?.join('.')) ?? ''}.`;
  const owner = owners.find((one) => path.startsWith(`${one}.`));
  return owner && path.slice(owner.length + 1, -1);
}

/** The one expression that an element shows, directly or inside a bare element. */
function labelOf(element: HtmlElement): string | undefined {
  const [only, second] = shownIn(element);
  if (!only || second) return undefined;
  if (only.type === 'element') {
    const [first, other] = only.attributes;
    return !first ? labelOf(only) : !other && /^ngBind(Html)?$/.test(first.key) ? first.value : undefined;
  }
  const [part, rest] = splitInterpolation(only.value.trim());
  return part?.type === 'expression' && !rest ? part.value : undefined;
}

function bindingsOfChild(child: HtmlElement, mapping: ChildMapping): TwinBinding[] | Unmapped {
  const { list, label } = mapping;
  const own = bindingsOf(mapping);
  const listKey = list && keyOfName(list.attribute);
  const stray = child.attributes.find(({ key }) => key !== listKey && !own.some((one) => one.attribute === key));
  if (stray) return { unmapped: `${stray.name} on ${child.name}` };
  const bindings = own.flatMap((binding): TwinBinding | [] => {
    const given = attributeOf(child, binding.attribute)?.value;
    return given === undefined ? [] : { ...binding, attribute: '', given };
  });

  const owners = [...(label?.of ?? [])];
  if (list) {
    const { value, item, items } = loop.exec(attributeOf(child, keyOfName(list.attribute))?.value ?? '')?.groups ?? {};
    const source = items && withoutSearch(items, list.search);
    const property = propertyOf(value ?? item, [item ?? '']);
    if (!item || !source || property === undefined || (property && !list.value))
      return { unmapped: `this form of ${list.attribute} on ${child.name}` };
    owners.push(item);
    bindings.push(givenBinding(list.items, 'value', source));
    if (property && list.value) bindings.push(givenBinding(list.value, 'text', property));
  }
  if (!shownIn(child).length) return bindings;
  const property = propertyOf(withoutSearch(labelOf(child) ?? '', list?.search), owners);
  return label && property !== undefined
    ? [...bindings, givenBinding(label.name, 'text', property)]
    : { unmapped: `the content of ${child.name}` };
}

export function bindingsOfChildren(
  element: HtmlElement,
  mappings: Record<string, ChildMapping>,
): TwinBinding[] | Unmapped {
  const byKey = new Map(Object.entries(mappings).map(([name, mapping]) => [keyOfName(name), mapping]));
  const all = new Map<string, TwinBinding>();
  for (const child of shownIn(element)) {
    const mapping = child.type === 'element' && byKey.get(child.key);
    if (!mapping) return { unmapped: child.type === 'element' ? `the child ${child.name}` : 'its text' };
    const bindings = bindingsOfChild(child, mapping);
    if ('unmapped' in bindings) return bindings;
    for (const binding of bindings) {
      const earlier = all.get(binding.name) ?? binding;
      if (earlier.given !== binding.given) return { unmapped: `two values of ${binding.name}` };
      all.set(binding.name, binding);
    }
  }
  const labels = Object.values(mappings).map(({ label }) => label?.name);
  // An item that is its own label needs no input.
  return [...all.values()].filter(({ name, given }) => given || !labels.includes(name));
}
