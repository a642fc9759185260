// Decides what of an island's content can be Angular's after all.
import { attributeOf } from '../../../syntax/template/index.js';
import type { HtmlElement, HtmlNode } from '../../../syntax/template/index.js';
import type { Pass } from '../pass.js';
import { foreignOn } from './foreign.js';
import { mentions } from './own-directives.js';

/** Siblings that Angular renders inside an island. */
export interface Slot {
  nodes: HtmlNode[];
  /** Whether the directives around it may give the scope there this name. */
  publishes(name: string): boolean;
}

export interface Plan {
  /** The nodes that AngularJS compiles, parents first. */
  legacy: HtmlNode[];
  slots: Slot[];
  /** For an element with slots, its children with each slot in the place of its nodes. */
  children: Map<HtmlElement, (HtmlNode | Slot)[]>;
}

/** Directives that own, choose or watch their element's content. */
const ownsContent =
  /^(ng(Switch|Messages|Bind\w*|NonBindable|Model|ModelOptions|Options|Pluralize|Transclude)|translate|uiView|uiSrefActive\w*)$/;
const needsSiblings = /^(ng(Repeat|If|Show|Hide)(Start|End)|bpElse)$/;

const isElement = (node: HtmlNode): node is HtmlElement => node.type === 'element';
const stays = (element: HtmlElement, pass: Pass): boolean =>
  pass.kept.has(element) || foreignOn(element, pass).length > 0;

function isContainer(element: HtmlElement, pass: Pass): boolean {
  const isSealed =
    pass.kept.get(element)?.content || element.namespace !== 'html' || /^(select|textarea)$/.test(element.name);
  if (isSealed || [element, ...element.attributes].some(({ key }) => ownsContent.test(key))) return false;
  return foreignOn(element, pass).every(({ container }) => container);
}

const gainsFromAngular = (nodes: HtmlNode[], pass: Pass): boolean =>
  nodes
    .filter(isElement)
    .some((node) => !stays(node, pass) || (isContainer(node, pass) && gainsFromAngular(node.children, pass)));

function publishedBy(element: HtmlElement, pass: Pass, hasBlocks: boolean): (name: string) => boolean {
  const repeat = hasBlocks ? (attributeOf(element, 'ngRepeat') ?? attributeOf(element, 'ngRepeatStart')) : undefined;
  const variables: string[] = repeat?.value.split(/\sin\s/)[0]?.match(/[$\w]+/g) ?? [];
  const controller = attributeOf(element, 'ngController')?.value.trim().split(/\s+/);
  const sharing = foreignOn(element, pass).flatMap(({ facts, open }) => (open ? (facts ?? []) : []));
  return (name) =>
    (!!repeat && (variables.includes(name) || /^\$(index|first|middle|last|even|odd)$/.test(name))) ||
    (!!controller && (name === controller[2] || !pass.input.aliases.includes(name))) ||
    sharing.some((facts) => mentions(facts, name));
}

/** Children that their parent may look for stay beside it. The runs between them are slots. */
function runsOf(element: HtmlElement, pass: Pass): (HtmlNode | HtmlNode[])[] {
  const foreign = foreignOn(element, pass);
  const slotNames = foreign
    .flatMap(({ facts }) => facts ?? [])
    .flatMap(({ transclude }) => (typeof transclude === 'object' ? Object.values(transclude) : []))
    .map((name) => name.replace('?', ''));
  const elements = element.children.filter(isElement);
  const isChoosy =
    slotNames.length > 0 || foreign.some(({ choosy }) => choosy) || elements.every((child) => stays(child, pass));
  if (!isChoosy) return [element.children];
  if (elements.some(({ attributes }) => attributes.some(({ key }) => needsSiblings.test(key)))) return element.children;
  const runs: (HtmlNode | HtmlNode[])[] = [];
  for (const child of element.children) {
    const last = runs.at(-1);
    if (isElement(child) && (stays(child, pass) || slotNames.includes(child.key))) runs.push(child);
    else if (Array.isArray(last)) last.push(child);
    else runs.push([child]);
  }
  return runs;
}

/** `hasBlocks` says whether the first node's `ng-repeat` is in the island. */
export function planIsland(nodes: HtmlNode[], hasBlocks: boolean, pass: Pass): Plan {
  const plan: Plan = { legacy: [], slots: [], children: new Map() };
  function visit(node: HtmlNode, outer: Slot['publishes'] | undefined, withBlocks = true): void {
    plan.legacy.push(node);
    if (!isElement(node)) return;
    if (!outer || !isContainer(node, pass)) return node.children.forEach((child) => visit(child, undefined));
    const own = publishedBy(node, pass, withBlocks);
    const publishes = (name: string): boolean => own(name) || outer(name);
    const children = runsOf(node, pass).flatMap((run): (HtmlNode | Slot)[] => {
      if (Array.isArray(run) && gainsFromAngular(run, pass)) {
        plan.slots.push({ nodes: run, publishes });
        return plan.slots.slice(-1);
      }
      const kept = [run].flat();
      for (const child of kept) visit(child, Array.isArray(run) ? undefined : publishes);
      return kept;
    });
    plan.children.set(node, children);
  }
  for (const node of nodes) visit(node, nodes.length === 1 ? () => false : undefined, hasBlocks);
  return plan;
}
