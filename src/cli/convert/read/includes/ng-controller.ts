// Divides an element with `ng-controller` between the template that has it and the part that it can become.
import { attributeOf, elementsIn, hasInterpolation, isPlainAttribute } from '../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement, HtmlNode } from '../../../syntax/template/index.js';
import { groupOf, outranksInclude } from './desugar.js';
import type { ControlledRegion } from './include-lookup.js';

export function controllerOf(source = ''): { controller: string; alias?: string } | undefined {
  const [, controller, alias] = /^\s*([\w$.]+)(?:\s+as\s+([\w$]+))?\s*$/.exec(source) ?? [];
  return controller ? { controller, alias } : undefined;
}

/** Whether the markup has a directive that speaks to one outside it, which a component's boundary would cut off. */
export function reachesOut(nodes: HtmlNode[]): boolean {
  const keys = new Set([...elementsIn(nodes)].flatMap((one) => [one, ...one.attributes].map(({ key }) => key)));
  const lacks = (inner: string, outer: string): boolean => keys.has(inner) && !keys.has(outer);
  return (
    keys.has('ngTransclude') ||
    lacks('ngSwitchWhen', 'ngSwitch') ||
    lacks('ngSwitchDefault', 'ngSwitch') ||
    lacks('ngMessage', 'ngMessages')
  );
}

export interface DividedRegion {
  region: Omit<ControlledRegion, 'file' | 'line'>;
  /** What stands in the template, and takes the twin. */
  host: HtmlElement;
  /** The directives that outrank the controller. */
  outer: HtmlAttribute[];
}

export function divideRegion(element: HtmlElement): DividedRegion | undefined {
  const named = controllerOf(attributeOf(element, 'ngController')?.value);
  if (!named || element.namespace !== 'html') return undefined;
  const outer = element.attributes.filter(({ key }) => outranksInclude(key) && !/^ng(Controller|Init)$/.test(key));
  const own = element.attributes.filter((one) => !outer.includes(one) && one.key !== 'ngController');
  const inits = own.filter(({ key }) => key === 'ngInit');
  const isFixed = ({ name, key, value }: HtmlAttribute): boolean =>
    /^ng(Init|Cloak)$/.test(key) || (isPlainAttribute(name) && !hasInterpolation(value));
  const isBox = /^(div|section|main|article|aside|header|footer|nav|ul|ol|li|p|span|a|fieldset)$/.test(element.name);
  const isWhole = !isBox || !own.every(isFixed);
  const nodes = isWhole
    ? [{ ...element, attributes: own }]
    : [...inits.map((init) => groupOf(init.line, [init])), ...element.children];
  if (reachesOut(nodes) || own.some(({ key }) => /(Start|End)$/.test(key))) return undefined;
  const host = isWhole
    ? { ...element, name: 'div', key: 'div', attributes: [], children: [] }
    : { ...element, attributes: own.filter((one) => !inits.includes(one)), children: [] };
  return { region: { ...named, nodes, isWhole }, host, outer };
}
