// Spells an `ng-include` out in core directives that mean the same, and that the later phases know.
import { attributeOf, directiveKey, isPlainAttribute, nodesIn, statementsOf } from '../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement, HtmlNode } from '../../../syntax/template/index.js';
import type { Twin } from '../../libraries/twin.js';

/** These outrank `ng-include`, and so work once, on the scope around it. */
const outranks =
  /^(ng(Switch(When(Separator)?|Default)|(Repeat|If)(Start|End)?|Message(Default)?|Controller|Init)|bp(If|Else|Params))$/;
export const outranksInclude = (key: string): boolean => outranks.test(key);
const ofInclude = /^(ngInclude|src|onload)$/;

/** What one value of the URL shows. */
export interface Branch {
  url: string;
  children: HtmlNode[];
  /** The component that shows the template, which then has no `children`. */
  twin?: Twin;
}

/** The twin on an element that has taken the place of one with this directive. */
export interface StandInTwin {
  code: 'ng-include' | 'ng-controller';
  twin: Twin;
  selector: HtmlAttribute;
}

export function urlAttributeOf(element: HtmlElement): HtmlAttribute | undefined {
  const own = attributeOf(element, 'ngInclude');
  return own?.value ? own : own || element.key === 'ngInclude' ? attributeOf(element, 'src') : undefined;
}

export const attributeAt = (line: number, name: string, value = ''): HtmlAttribute => ({
  name,
  key: directiveKey(name),
  value,
  line,
});

/** Gives the element the attribute that selects the twin. */
export function selecting(element: HtmlElement, code: StandInTwin['code'], twin: Twin): StandInTwin {
  const selector = attributeAt(element.line, twin.attribute ?? '');
  element.attributes.push(selector);
  return { code, twin, selector };
}

export const groupOf = (line: number, attributes: HtmlAttribute[], children: HtmlNode[] = []): HtmlElement => ({
  type: 'element',
  name: 'ng-container',
  key: 'ngContainer',
  namespace: 'html',
  attributes,
  children,
  line,
  implied: true,
});

/** Says where the content came from, on a line of its own where white space at the start is unlikely to show. */
function headingOf({ url, children }: Branch, { name, line }: HtmlElement): HtmlNode[] {
  const [first] = children;
  const startsWithSpace = first?.type === 'text' && /^[ \t\n]/.test(first.value);
  const isRoomy = startsWithSpace || /^(div|section|li|ul|nav|aside|header|footer|form|tr|td|tbody)$/.test(name);
  const space = (isWanted: boolean): HtmlNode[] => (isWanted ? [{ type: 'text', value: '\n', line }] : []);
  const comment: HtmlNode = { type: 'comment', value: ` From ${url.replace(/\?.*|-(?=-)/g, '')} `, line };
  return first ? [...space(isRoomy), comment, ...space(isRoomy && !startsWithSpace)] : [];
}

/** Whether the element's other attributes mean the same once it is spelled out. */
export function canDesugar(element: HtmlElement, isFixed: boolean): boolean {
  const onload = [...nodesIn(statementsOf(attributeOf(element, 'onload')?.value))];
  // With a choice, `onload` runs inside the branch, where a bare name is not the outer scope's.
  const needsOuterScope = onload.some(
    (node) => (node.type === 'assign' && node.target.type === 'name') || ('name' in node && node.name === '$parent'),
  );
  const isOdd = ({ key, value }: HtmlAttribute): boolean =>
    /^(autoscroll|ngSwitch|uiView|ng(Show|Hide)(Start|End))$/.test(key) ||
    (!key.startsWith('ng') && /^\s*(\(.*\)|[$\w]+)\s+in\s/.test(value));
  // The browser reads the content of these in a way of its own.
  const isPlainHost = element.namespace === 'html' && !/^(table|select|option|textarea|pre)$/.test(element.name);
  return isPlainHost && !element.attributes.some(isOdd) && (isFixed || !needsOuterScope);
}

/** A twin takes the whole of its element, and has its own scope, which the element's other directives would not see. */
export function canHostTwin(element: HtmlElement, isFixed: boolean): boolean {
  const isAside = ({ name, key }: HtmlAttribute): boolean =>
    isPlainAttribute(name) || outranks.test(key) || /^ng(Include|Show|Hide|Class|Style|Cloak)$/.test(key);
  return element.name !== 'form' && element.attributes.every(isAside) && (isFixed || !attributeOf(element, 'onload'));
}

/**
 * A group with the directives that outrank the include. In it, each branch is a copy of the element on a child scope.
 * `standIns` gets the elements that mean nothing to AngularJS outside that group.
 */
export function desugar(
  element: HtmlElement,
  branches: Branch[],
  { isFixed, isSpaced }: { isFixed: boolean; isSpaced: boolean },
  { standIns, twins }: { standIns: Set<HtmlElement>; twins: Map<HtmlElement, StandInTwin> },
): HtmlElement {
  const { line, attributes } = element;
  const standIn = (made: HtmlElement): HtmlElement => (standIns.add(made), made);
  const onload = attributeOf(element, 'onload');
  const loaded = (): HtmlElement[] =>
    onload ? [standIn(groupOf(line, [attributeAt(line, 'ng-init', onload.value)]))] : [];
  const own = attributes.filter(({ key }) => !outranks.test(key) && !ofInclude.test(key));
  const copies = branches.map((branch) => {
    const block = isFixed ? attributeAt(line, 'ng-if', 'true') : attributeAt(line, 'ng-switch-when', branch.url);
    const copy = {
      ...element,
      attributes: [block, ...own.map((one) => ({ ...one }))],
      children: [...headingOf(branch, element), ...branch.children, ...(isFixed ? [] : loaded())],
    };
    if (element.key === 'ngInclude') standIn(Object.assign(copy, { key: 'span' }));
    if (branch.twin) twins.set(standIn(copy), selecting(copy, 'ng-include', branch.twin));
    return copy;
  });
  const outer = attributes.filter(({ key }) => outranks.test(key));
  if (isFixed) {
    const inits = outer.filter(({ key }) => key === 'ngInit');
    const first = inits.map((init) => standIn(groupOf(line, [init])));
    const others = outer.filter((one) => !inits.includes(one));
    return standIn(groupOf(line, others, [...first, ...copies, ...loaded()]));
  }
  const space = (): HtmlNode[] => (isSpaced ? [{ type: 'text', value: ' ', line }] : []);
  const choice = attributeAt(line, 'ng-switch', urlAttributeOf(element)?.value);
  return standIn(groupOf(line, [...outer, choice], [...space(), ...copies, ...space()]));
}
