// Puts the converted markup of an island into the written files.
import { elementsIn, parseHtml } from '../../syntax/template/index.js';
import type { HtmlNode } from '../../syntax/template/index.js';
import { keyOf } from '../../syntax/tree.js';
import { applyEdits, indentAt } from '../../workspace/edits.js';
import type { Edit } from '../../workspace/edits.js';
import { printLet, printNodes } from '../emit/template/nodes.js';
import { printAttribute } from '../emit/template/tags.js';
import { printIslandEntry } from '../emit/template/template.js';
import { runtimeModule } from '../lower/lowering.js';
import type { NgNode, NgTemplate } from '../lower/tree.js';
import { exposedBy } from './island-fragment.js';
import type { IslandFragment, IslandHost } from './island-fragment.js';
import { withSlots } from './island-surroundings.js';
import { islandsExport } from './written-islands.js';
import type { Range, WrittenIsland, WrittenSlot, WrittenTemplate } from './written-template.js';

/** The comment that gives an island's reason, unless a maintainer has written on in it. */
const reasonAtEnd = /<!-- Island: (?:(?!-->).)* \[[a-z-]+\] -->(\r?\n[ \t]*)?$/;

const isWithin = (inner: Range, outer: Range): boolean => inner.start >= outer.start && inner.end <= outer.end;

/** The islands in a slot found these names on the scope of the island around it, which is going away. */
function localsHandedOn(outer: WrittenIsland, slot: WrittenSlot, template: WrittenTemplate): Edit[] {
  const inside = template.islands.filter(({ outerSlot }) => outerSlot?.content.start === slot.content.start);
  return inside.flatMap((island): Edit[] => {
    if (!outer.locals) return [];
    if (outer.state || island.addition)
      throw template.refusalAt(outer, 'an island inside it shares the variables of its block');
    const entries = [...new Map([...outer.locals, ...(island.locals ?? [])])];
    const list = entries.map(([name, source]) => (name === source ? name : `${name}: ${source}`)).join(', ');
    const text = `[bpLocals]="{${list && ` ${list} `}}"`;
    const end = island.bindings[0]?.end ?? 0;
    return [island.localsRange ? { ...island.localsRange, text } : { start: end, end, text: ` ${text}` }];
  });
}

function textOfSlot(island: WrittenIsland, slot: WrittenSlot, template: WrittenTemplate): string {
  if (slot.variable)
    throw template.refusalAt(island, `its content uses the island's scope, through '${slot.variable}'`);
  const { start, end } = slot.content;
  const edits = localsHandedOn(island, slot, template).map((edit) => ({
    ...edit,
    start: edit.start - start,
    end: edit.end - start,
  }));
  const text = applyEdits(template.source.text.slice(start, end), edits);
  // It loses the level of its `<ng-template>`, unless white space may show in it.
  return /<(pre|textarea)\b|white-space|`/.test(text) ? text : text.replace(/\n {2}/g, '\n');
}

function inPlaceOf(island: WrittenIsland, nodes: NgNode[], template: WrittenTemplate): Edit[] {
  const texts = new Map(island.slots.map((slot) => [slot.name, textOfSlot(island, slot, template)]));
  const filled = withSlots(nodes, texts);
  if (texts.size) throw template.refusalAt(island, 'its content would not stay in Angular');
  const indent = indentAt(template.source.text, island.start);
  return [{ start: island.start, end: island.end, text: printNodes(filled, { indent, keepsSpace: false }) }];
}

function onElementOf(island: WrittenIsland, nodes: NgNode[], template: WrittenTemplate): Edit[] {
  const [element, second] = nodes.filter(({ type }) => type !== 'comment');
  const { attributes, inputs, name } = island.element;
  if (element?.type !== 'element' || second || element.name !== name || element.children.length)
    throw template.refusalAt(island, 'its twin needs an element of its own');
  const has = new Set(
    [...attributes, ...inputs].filter(({ name }) => !/^bp(Attach|Locals|State)$/.test(name)).map((one) => one.name),
  );
  const twice = element.attributes.find((one) => one.type === 'property' && has.has(one.name));
  if (twice) throw template.refusalAt(island, `its element binds ${twice.name} already`);
  const added = element.attributes.filter((one) => one.type !== 'text' || !has.has(one.name));
  const { text } = template.source;
  return island.bindings.map(({ start, end }, index) =>
    index
      ? { start: text.slice(0, start).trimEnd().length, end, text: '' }
      : { start, end, text: added.map(printAttribute).join(' ') },
  );
}

function editTemplate(island: WrittenIsland, fragment: IslandFragment, lowered: NgTemplate, host: IslandHost): void {
  const { template } = host;
  const { outerSlot, start, isAttached } = island;
  const { text } = template.source;
  const edits = (isAttached ? onElementOf : inPlaceOf)(island, lowered.nodes, template);
  // An element that keeps other directives attached keeps its comment.
  const reason = isAttached && lowered.islands.length ? '' : (reasonAtEnd.exec(text.slice(0, start))?.[0] ?? '');
  const before = { start: start - reason.length, end: start, text: lowered.declarations.map(printLet).join('') };
  if (fragment.needsScope && outerSlot && !outerSlot.variable) {
    const at = outerSlot.endOfAttributes;
    edits.push({ start: at, end: at, text: ` let-${fragment.scopeVariable}` });
  }
  template.source.edit([before, ...edits]);
}

function editComponent({ imports, hostDirectives, fields }: NgTemplate, { component, template }: IslandHost): void {
  for (const { name, from, declarable } of imports) {
    if (declarable) component.declare('imports', name, from);
    else if (component.addImport(name, from) !== name)
      throw template.source.unreadableAt(0, `its class has something of its own named '${name}'`);
  }
  for (const name of hostDirectives) component.declare('hostDirectives', name, runtimeModule);
  const exposed = exposedBy(component);
  for (const { name, imported } of fields)
    if (!exposed.has(imported)) component.addMember(`protected readonly ${name} = ${imported};`);
}

/** Afterwards the host's template is stale. */
export function spliceIsland(island: WrittenIsland, fragment: IslandFragment, host: IslandHost): void {
  const { lowered, decision, needsScope } = fragment;
  const { template } = host;
  const [blocker] = decision.facts.blockers;
  if (island.addition) throw template.refusalAt(island, `it has been given ${island.addition}`);
  if (blocker) throw template.refusalAt(island, blocker.message);
  if (!lowered) throw template.refusalAt(island, 'it assigns to a variable of the blocks around it');
  if (island.locals && decision.analysis.names.has('$parent'))
    throw template.refusalAt(island, '$parent counts the scopes around it');
  const nested = template.islands.filter((other) => other !== island && isWithin(other, island));
  const awaited = nested.flatMap(({ name }) => host.islands.markupOf(name) ?? []);
  const required = requiredBy(awaited, fragment);
  if (required) throw template.refusalAt(island, `an island inside it requires ${required}`);

  editTemplate(island, fragment, lowered, host);
  if (needsScope && !island.outerSlot) host.scope.expose();
  editComponent(lowered, host);
  host.islands.add(lowered.islands.map(printIslandEntry));
}

/** A directive of the fragment whose legacy controller one of these islands looks for. */
function requiredBy(markups: string[], { decision: { analysis } }: IslandFragment): string | undefined {
  const own = new Set(keysIn(analysis.document.nodes));
  return markups
    .flatMap((markup) => keysIn(parseHtml(markup)))
    .flatMap((key) => analysis.app.directives.get(key) ?? [])
    .flatMap(({ require }) => require.filter((name) => name.includes('^')))
    .map((name) => name.replace(/^[?^]+/, ''))
    .find((name) => own.has(name) && analysis.app.directives.has(name));
}

const keysIn = (nodes: HtmlNode[]): string[] =>
  [...elementsIn(nodes)].flatMap((element) => [element, ...element.attributes].map(({ key }) => key));

const islandDirectives = { BpIsland: 'bpIsland', BpSlot: 'bpSlot', BpAttach: 'bpAttach' };

/** Takes out what only the replaced islands needed. `template` has been read anew. */
export function tidyUp(replaced: string[], { component, scope, template, islands }: IslandHost): void {
  const holder = exposedBy(component).get(islandsExport);
  const isUsedByClass = component.nodes.some((node) => node.type === 'MemberExpression' && keyOf(node) === holder);
  for (const name of replaced) if (!template.islandNames.has(name) && !isUsedByClass) islands.remove(name);
  for (const [name, selector] of Object.entries(islandDirectives))
    if (!template.selectors.has(selector)) component.undeclare(name, runtimeModule);
  const field = component.members.find((member) => keyOf(member) === holder);
  if (!field || isUsedByClass || template.names.has(holder ?? '')) return;
  component.removeMember(field);
  component.removeImportIfUnused(islandsExport, islands.source.file);
  scope.release();
}
