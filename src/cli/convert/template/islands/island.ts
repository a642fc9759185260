import { attributeOf, directiveKey } from '../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement, HtmlNode } from '../../../syntax/template/index.js';
import { convertNodes } from '../elements/nodes.js';
import { deeper } from '../elements/place.js';
import type { Place, Unit } from '../elements/place.js';
import { startTag } from '../elements/tag.js';
import { BlockFrame } from '../expressions/block-frame.js';
import { objectCode } from '../expressions/code.js';
import type { Code } from '../expressions/code.js';
import type { Frame, Mention } from '../expressions/frames.js';
import { SlotFrame } from '../expressions/slot-frame.js';
import type { Pass } from '../pass.js';
import { Unsupported } from '../unsupported.js';
import { foreignOn } from './foreign.js';
import type { Foreign } from './foreign.js';
import { markupOf } from './markup.js';
import { mentionsIn } from './mentions.js';
import { planIsland } from './plan.js';
import type { Plan, Slot } from './plan.js';
import { blocksAround, refuseBrokenTies } from './ties.js';

function causesOf(element: HtmlElement, pass: Pass): Foreign[] {
  const cause = pass.kept.get(element)?.cause;
  const own = cause ? [{ written: cause.what, reason: cause.message, remedy: cause.remedy }] : [];
  return [...foreignOn(element, pass), ...own];
}

function nameFor(element: HtmlElement, cause: Foreign | undefined, { islands }: Pass): string {
  const wanted = directiveKey(
    /^[a-z][\w-]*$/.test(cause?.written ?? '') ? (cause?.written ?? '') : element.name,
  ).replace(/\W/g, '');
  let name = wanted;
  for (let count = 2; islands.some((island) => island.name === name); count++) name = `${wanted}${count}`;
  return name;
}

const slotName = (plan: Plan, slot: Slot): string =>
  `content${plan.slots.length > 1 ? plan.slots.indexOf(slot) + 1 : ''}`;

function placeholderOf(name: string): HtmlElement {
  const attributes = [{ name: 'ng-transclude', key: 'ngTransclude', value: name, line: 0 }];
  return {
    type: 'element',
    name: 'template',
    key: 'template',
    namespace: 'html',
    attributes,
    children: [],
    line: 0,
    implied: true,
  };
}

function convertSlots(plan: Plan, root: HtmlElement, mentions: Mention[], place: Place): string[] {
  const written = new Set(
    mentions
      .filter(({ name, hides, kind }) => hides || (kind === 'write' && !place.frame.has(name)))
      .map(({ name }) => name),
  );
  const inner = deeper(place);
  return plan.slots.map((slot) => {
    const frame = new SlotFrame(place.frame, root, mentions, (name) => written.has(name) || slot.publishes(name));
    const content = convertNodes(
      slot.nodes,
      { ...deeper(inner, frame), cases: undefined, messages: undefined },
      inner.indent,
    );
    place.pass.declare('BpSlot');
    const scope = frame.variable ? ` let-${frame.variable}` : '';
    return `<ng-template bpSlot="${slotName(plan, slot)}"${scope}>${content}</ng-template>`;
  });
}

/** The bindings that hand an island the variables of the blocks around it. */
function localsOf(mentions: Mention[], isOpen: boolean, root: HtmlElement, frame: Frame): string[] {
  const offered = isOpen ? blocksAround(frame).flatMap(({ names }) => names) : [];
  const locals = new Map<string, Code>();
  for (const mention of [...mentions, ...offered.map((name): Mention => ({ kind: 'read', name, line: root.line }))]) {
    const code = frame.mention(mention, root, frame);
    if (code) locals.set(mention.name, code);
  }
  if (!(frame instanceof BlockFrame)) return [];
  const writesBack = mentions.some(({ name, kind }) => kind === 'write' && frame.owns(name));
  return [`[bpLocals]="${objectCode(locals).text}"`, ...(writesBack ? [`[bpState]="${frame.state}"`] : [])];
}

/** Leaves a unit to AngularJS. Its first element keeps only `attributes`. */
export function convertIsland({ nodes, spaced: [isSpaced] }: Unit, attributes: HtmlAttribute[], place: Place): string {
  const { pass, frame, indent } = place;
  const root = nodes[0] as HtmlElement;
  const attributesOf = (element: HtmlElement): HtmlAttribute[] => (element === root ? attributes : element.attributes);
  const plan = planIsland(nodes, attributes === root.attributes, pass);
  const elements = plan.legacy.filter((node) => node.type === 'element');
  const childrenOf = (element: HtmlElement): HtmlNode[] =>
    plan.children.get(element)?.map((child) => ('type' in child ? child : placeholderOf(slotName(plan, child)))) ??
    element.children;
  const markup = markupOf(nodes, { attributesOf, childrenOf });
  refuseBrokenTies(elements, attributesOf, markup, place);
  const outlet = elements.find((element) => element.key === 'ngTransclude' || attributeOf(element, 'ngTransclude'));
  if (outlet)
    pass.block(outlet.line, new Unsupported('', 'ng-transclude has no content in a routed view', 'Remove it'));

  const causes = elements.flatMap((element) => causesOf(element, pass));
  const [cause] = causes;
  const hasOutlet = elements.some((element) => element.key === 'uiView' || attributeOf(element, 'uiView'));
  const open = hasOutlet || causes.some((one) => one.open);
  const name = nameFor(root, cause, pass);
  pass.islands.push({
    name,
    causes: [...new Set(causes.map(({ written }) => written))],
    reason: cause?.reason ?? 'the app has a directive of its own under a core name',
    remedy: cause?.remedy ?? 'Write it in Angular by hand',
    line: root.line,
    elements: elements.filter(({ implied }) => !implied).length,
    open,
    markup,
  });
  if (open) for (const outer of frame.chain) outer.found.hasOpenIsland = true;

  const isItem = (item: string): boolean => blocksAround(frame).some((block) => block.isLocal(item));
  const mentions = plan.legacy.flatMap((node) =>
    node.type === 'element'
      ? mentionsIn(node, attributesOf(node), foreignOn(node, pass), isItem)
      : mentionsIn(node, [], [], isItem),
  );
  const slots = convertSlots(plan, root, mentions, place);
  pass.declare('BpIsland');
  const bindings = [
    `[bpIsland]="${pass.expose('islands', pass.input.islandsPath)}.${name}"`,
    ...localsOf(mentions, open, root, frame),
  ];
  if (!slots.length) return startTag('ng-container', bindings, indent, ' />');
  const [inside, after] = isSpaced && !place.verbatim ? [`\n${indent}  `, `\n${indent}`] : ['', ''];
  return `${startTag('ng-container', bindings, indent)}${slots.map((slot) => inside + slot).join('')}${after}</ng-container>`;
}
