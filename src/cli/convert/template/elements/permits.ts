// The kit's own directives, in their Angular spelling.
import { attributeOf } from '../../../syntax/template/index.js';
import type { HtmlElement } from '../../../syntax/template/index.js';
import { bindingCode } from '../expressions/bindings.js';
import { BlockFrame } from '../expressions/block-frame.js';
import { at, levels } from '../expressions/code.js';
import type { Pass } from '../pass.js';
import { Unsupported } from '../unsupported.js';
import { wrap } from './blocks.js';
import type { Block } from './blocks.js';
import type { Tag } from './tag.js';

function siblingsOf(element: HtmlElement, pass: Pass): HtmlElement[] {
  const nodes = pass.ancestorsOf(element)[0]?.children ?? pass.nodes;
  return nodes.filter((node) => node.type === 'element');
}

/** Each `bp-else` belongs to the nearest `bp-if` before it. */
function otherwiseOf(element: HtmlElement, pass: Pass): HtmlElement | undefined {
  const siblings = siblingsOf(element, pass);
  const next = siblings
    .slice(siblings.indexOf(element) + 1)
    .find((sibling) => attributeOf(sibling, 'bpIf') ?? attributeOf(sibling, 'bpElse'));
  return next && attributeOf(next, 'bpElse') ? next : undefined;
}

const hasOuterBlock = ({ attributes }: HtmlElement): boolean =>
  attributes.some(({ key }) => /^ng(If|Repeat|Switch(When|Default))/.test(key));

export const permitBlock: Block = (attribute, { element, spaced }, place, body) => {
  const { pass } = place;
  const otherwise = otherwiseOf(element, pass);
  if (otherwise && [element, otherwise].some(hasOuterBlock)) {
    const [parent] = pass.ancestorsOf(element);
    throw new Unsupported('bp-else', 'one of the pair has ng-if or ng-repeat too', 'Wrap that one', parent);
  }
  const params = attributeOf(element, 'bpParams');
  const parts = [
    at(levels.conditional, bindingCode(place.frame, attribute)),
    otherwise && `else ${pass.nameOf(otherwise, 'refused')}`,
    params && `params: ${bindingCode(place.frame, params).text}`,
  ];
  pass.declare('BpIf');
  const frame = new BlockFrame(place.frame, attribute, element);
  const open = (): string => `<ng-container *bpIf="${parts.filter(Boolean).join('; ')}">`;
  return wrap(open, '</ng-container>', spaced, { ...place, frame }, body);
};

export const permitElseBlock: Block = (attribute, { element, spaced }, place, body) => {
  const { pass } = place;
  const siblings = siblingsOf(element, pass);
  const partner = siblings[siblings.indexOf(element) - 1];
  // Angular shows the other template at the place of the first.
  if (!partner || otherwiseOf(partner, pass) !== element || !attributeOf(partner, 'bpIf')) {
    const [parent] = pass.ancestorsOf(element);
    throw new Unsupported('bp-else', 'it does not follow its bp-if', 'Put it right after its bp-if', parent);
  }
  const frame = new BlockFrame(place.frame, attribute, element);
  const open = (): string => `<ng-template #${pass.nameOf(element, 'refused')}>`;
  return wrap(open, '</ng-template>', spaced, { ...place, frame }, body);
};

export function convertPermits(tag: Tag): void {
  for (const key of ['bpShow', 'bpEnable', 'bpPermit']) {
    const rule = tag.takeCode(key);
    if (!rule) continue;
    if (tag.has('uiSref') && tag.textOf('uiSref')?.includes('('))
      throw tag.refuse(key, 'and a link would share their params');
    tag.pass.declare(key.replace('bp', 'Bp'));
    tag.bind(key, rule);
    tag.bind('bpParams', tag.takeCode('bpParams'));
  }
  for (const key of ['bpLink', 'bpSignOut']) {
    const attribute = tag.take(key);
    if (!attribute) continue;
    if (/[({]/.test(attribute.value)) throw tag.refuse(key, 'has params of its own');
    tag.pass.declare(key.replace('bp', 'Bp'));
    tag.addText(key, attribute);
  }
  const strategy = tag.take('bpStrategy');
  if (strategy) tag.addText('bpStrategy', strategy);
}
