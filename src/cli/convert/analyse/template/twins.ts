// Matches the attributes of an element with the bindings of the twins on it.
import { attributeOf, isCoreDirective, parseRepeat, unlessMalformed } from '../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement, HtmlNode } from '../../../syntax/template/index.js';
import type { Twin, TwinBinding } from '../../libraries/twin.js';
import { elementsAround } from '../../read/template.js';
import type { TemplateDocument } from '../../read/template.js';
import type { ForeignDirective } from './foreign.js';
import { parseWithinLimits } from './parse.js';
import { sitesInText } from './sites.js';
import type { Site } from './sites.js';
import { withLocals } from './twin-locals.js';

export interface BoundAttribute {
  binding: TwinBinding;
  /** The element's own, or a stand-in where the element has none or something else takes it too. */
  attribute: HtmlAttribute;
}

export interface TwinUse {
  twin: Twin;
  /** The directive's name, as the template spells it. */
  written: string;
  bound: BoundAttribute[];
}

/** A directive of AngularJS's acts on the element even where its attribute also feeds a binding. */
function actsAsWell(key: string, twin: Twin, element: HtmlElement): boolean {
  if (key === 'ngModel' || key === 'ngChange')
    return !!twin.needsModel || (/^(input|select|textarea)$/.test(element.name) && !twin.element);
  return isCoreDirective(key) || /^(class|style|uiSref)$/.test(key);
}

function boundOn(element: HtmlElement, twin: Twin, taken: Set<HtmlAttribute>): BoundAttribute[] {
  return twin.bindings.flatMap((binding): BoundAttribute | [] => {
    const own = binding.isInherited ? undefined : attributeOf(element, binding.attribute);
    const key = `${twin.className}.${binding.name}`;
    if (binding.given !== undefined)
      return { binding, attribute: { name: binding.name, key, value: binding.given, line: element.line } };
    if (!own && binding.isResetIfMissing)
      return {
        binding: { ...binding, mode: 'value' },
        attribute: { name: binding.name, key, value: 'undefined', line: element.line },
      };
    if (!own && !binding.isInherited) return [];
    if (own && binding.expression !== undefined)
      return { binding, attribute: { ...own, key, value: binding.expression } };
    if (own && !taken.has(own) && !actsAsWell(own.key, twin, element))
      return (taken.add(own), { binding, attribute: own });
    const { name = binding.attribute, value = binding.attribute, line = element.line } = own ?? {};
    return { binding, attribute: { name, key, value, line } };
  });
}

export function twinUsesOn(element: HtmlElement, directives: ForeignDirective[]): TwinUse[] {
  const taken = new Set<HtmlAttribute>();
  const distinct = new Map(directives.flatMap(({ twin, written }) => (twin ? [[twin, written] as const] : [])));
  return [...distinct].map(([twin, written]) => ({ twin, written, bound: boundOn(element, twin, taken) }));
}

/** What its twins add to the attributes that the element has. */
export const standInsOf = (uses: TwinUse[], element: HtmlElement): HtmlAttribute[] =>
  uses
    .flatMap(({ bound }) => bound.map(({ attribute }) => attribute))
    .filter((one) => !element.attributes.includes(one));

/** What becomes of the element's children. Only a component has a say. */
export const contentOf = (uses: TwinUse[]): NonNullable<Twin['content']> =>
  uses.map(({ twin }) => twin.content).find((content) => content && content !== 'kept') ?? 'kept';

/** The named slot that a child of their element fills. */
export const slotKeyOf = (child: HtmlNode, uses: TwinUse[]): string | undefined =>
  child.type === 'element' && uses.some(({ twin }) => Object.hasOwn(twin.slots ?? {}, child.key))
    ? child.key
    : undefined;

function isLoopVariable(name: string, element: HtmlElement, document: TemplateDocument): boolean {
  return [element, ...elementsAround(element, document)].some((outer) => {
    const repeat = attributeOf(outer, 'ngRepeat') ?? attributeOf(outer, 'ngRepeatStart');
    const loops = unlessMalformed(() => (repeat ? [parseRepeat(repeat.value)] : []));
    return loops.some(({ item, key }) => [item, key, '$index'].includes(name));
  });
}

/** Throws what the parser throws. */
export function sitesOfBinding(
  { binding, attribute: { value: source, line } }: BoundAttribute,
  element: HtmlElement,
  { document, aliases }: { document: TemplateDocument; aliases: readonly string[] },
): Site[] {
  if (binding.mode === 'text' || binding.mode === 'source') return sitesInText(source, line);
  if (binding.mode === 'dropped' || !source.trim()) return [];
  const { body, oneTime } = parseWithinLimits(source);
  if (binding.mode === 'event' || binding.mode === 'callback') {
    const statements = body.map((node) => withLocals(node, binding, aliases));
    return [{ role: 'handler', source, line, body: statements, oneTime: false, isLate: true }];
  }
  const [node] = body;
  const isFixed =
    node?.type === 'name' &&
    (aliases.includes(node.name) || (!!binding.isSeldomWritten && isLoopVariable(node.name, element, document)));
  const isWritten =
    binding.mode === 'two-way' && !oneTime && !isFixed && /^(name|member|index)$/.test(node?.type ?? '');
  return [{ role: isWritten ? 'model' : 'binding', source, line, body, oneTime }];
}
