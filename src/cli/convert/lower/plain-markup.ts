// Markup that is no directive's, but that Angular would refuse or take out.
import { htmlElements } from '../../syntax/template/index.js';
import { hasDirective } from '../analyse/template/structure.js';
import type { Tag } from './tag.js';

function lowerStyle(tag: Tag): void {
  const [text] = tag.element.children;
  tag.lowering.declare('BpStyle');
  tag.name = 'bp-style';
  tag.take('type');
  tag.set('css', text?.type === 'text' ? text.value : '');
  tag.content = [];
}

/** It comes after the twins, which make their tags known. */
export function lowerPlainTag(tag: Tag): void {
  const { element, lowering } = tag;
  if (
    element.namespace !== 'html' ||
    element.implied ||
    htmlElements.has(element.name) ||
    element.name === 'ng-container'
  )
    return;
  if (lowering.analysis.twinsOn(element).length || hasDirective(element, 'uiView')) return;
  if (element.name === 'style') return lowerStyle(tag);
  lowering.declare('BpPlain');
  tag.set('bpPlain');
}
