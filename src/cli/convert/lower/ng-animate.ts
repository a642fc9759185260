// A block whose coming and going the app's style sheets animate.
import { attributeOf } from '../../syntax/template/index.js';
import type { Tag } from './tag.js';

const makesBlock = /^ng(If|Repeat|SwitchWhen|SwitchDefault|Message)$/;

export function lowerNgAnimate(tag: Tag): void {
  const { element, lowering } = tag;
  const { animatedMarks } = lowering.analysis.app;
  const classes = attributeOf(element, 'class')?.value.match(/[\w-]+/g) ?? [];
  const isAnimated = [element.name, ...classes.map((name) => `.${name}`)].some((mark) => animatedMarks?.has(mark));
  if (!isAnimated || !element.attributes.some(({ key }) => makesBlock.test(key))) return;
  lowering.declare('BpAnimate');
  tag.set('bpAnimate');
}
