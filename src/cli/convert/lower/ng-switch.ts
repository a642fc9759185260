import { elementsIn, nodesIn } from '../../syntax/template/index.js';
import type { HtmlElement } from '../../syntax/template/index.js';
import { alternativesIn } from '../analyse/template/structure.js';
import type { Alternative } from '../analyse/template/structure.js';
import type { ScopedBlock, ScopedNode } from '../decide/template/scoped-tree.js';
import { soleBlocksOf } from './alternatives.js';
import { blockAround, spaced } from './context.js';
import type { BlockLowering } from './context.js';
import { anyOf, binary, choice, list, literal, negated, stringified, variable } from './expressions/value.js';
import type { NgValue } from './expressions/value.js';
import type { Lowering } from './lowering.js';
import type { Tag } from './tag.js';
import type { BlockHead, NgNode } from './tree.js';

/** AngularJS builds a case again for each new value. That shows in one that has several values and keeps some state. */
function startsAnew({ element, keys }: Alternative, { decision, analysis }: Lowering): boolean {
  if (keys.length === 1) return false;
  const remembers = ({ attributes, children }: HtmlElement): boolean =>
    [...attributes, ...children.filter((child) => child.type !== 'element')]
      .flatMap(analysis.sitesOf)
      .some(({ oneTime, body }) => oneTime || [...nodesIn(body)].some(({ type }) => type === 'assign'));
  const keepsState = (inner: HtmlElement): boolean =>
    decision.stays(inner) ||
    /^(input|select|textarea)$/.test(inner.name) ||
    inner.attributes.some(({ key }) => key === 'ngInit') ||
    remembers(inner);
  return [...elementsIn([element])].some(keepsState);
}

/** For cases that repeat a value or lie deeper, each of which gets a block of its own. */
function caseHeadsFor(tag: Tag, value: NgValue, cases: Alternative[]): (block: ScopedBlock) => BlockHead {
  const switched = tag.declareVariable('switched', value);
  const matches = (keys: string[]): NgValue =>
    anyOf(keys.map((key) => binary(stringified(switched), '===', literal(key))));
  const all = cases.flatMap(({ keys }) => keys);
  const byElement = new Map(cases.map((one) => [one.element, one]));
  return ({ element }) => {
    const found = byElement.get(element);
    const shows = found?.keys.length ? matches(found.keys) : all.length ? negated(matches(all)) : literal(true);
    if (!found || !startsAnew(found, tag.lowering)) return { type: 'if', value: shows };
    const name = tag.lowering.nameOf(tag.element, 'current');
    return {
      type: 'for',
      variable: name,
      list: choice(shows, list([switched]), list([])),
      track: variable(name),
      aliases: [],
    };
  };
}

const isComment = (child: ScopedNode): boolean => child.type === 'text' && child.node.type === 'comment';

export function lowerNgSwitch(tag: Tag): void {
  const own = tag.take('ngSwitch');
  if (!own) return;
  const { context, lowering } = tag;
  const value = tag.bindings.value((own.value.trim() ? own : (tag.take('on') ?? own)).value, 'exact');
  const cases = alternativesIn(tag.element.children, 'ngSwitch');
  const isSimple =
    cases.every((one) => one.keys.length < 2 && !startsAnew(one, lowering)) &&
    new Set(cases.map(({ keys }) => keys[0])).size === cases.length;
  const shown = tag.node.children.filter((child) => !isComment(child));
  const blocks = isSimple ? soleBlocksOf(tag, cases, shown) : undefined;
  if (!blocks) return void (tag.context = { ...context, caseHeadOf: caseHeadsFor(tag, value, cases) });
  const children = tag.node.children.flatMap((child): NgNode | NgNode[] => {
    if (isComment(child)) return context.lowerSiblings([child], context).map((one) => ({ ...one, isSpaced: true }));
    if (child.type !== 'block') return [];
    const key = cases[blocks.indexOf(child)]?.keys[0];
    return blockAround(
      child,
      key === undefined ? { type: 'default' } : { type: 'case', value: literal(key) },
      spaced,
      context,
    );
  });
  // AngularJS compares the value's text with each case.
  const head: BlockHead = { type: 'switch', value: stringified(value) };
  tag.content = [{ type: 'block', head, declarations: [], children, spacing: spaced }];
  tag.isLoose = true;
}

export const lowerNgSwitchCase: BlockLowering = (block, spacing, context) => [
  blockAround(block, context.caseHeadOf?.(block) as BlockHead, spacing, context),
];
