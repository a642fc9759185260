import { isBlank } from '../../syntax/template/index.js';
import type { HtmlElement } from '../../syntax/template/index.js';
import { outletNameOf } from '../analyse/template/attributes.js';
import { hasDirective } from '../analyse/template/structure.js';
import { unspaced } from './context.js';
import type { Lowering } from './lowering.js';
import type { Tag } from './tag.js';
import type { NgAttribute, NgElement } from './tree.js';

/** For a bare outlet. */
export function lowerUiView(element: HtmlElement, lowering: Lowering): NgElement {
  const name = outletNameOf(element);
  const attributes: NgAttribute[] = name ? [{ type: 'text', name: 'name', parts: [name] }] : [];
  lowering.declare('BpView');
  return { type: 'element', name: 'bp-view', attributes, children: [], isEmpty: true };
}

/** For one with attributes, content or a tag of its own. */
export function lowerOutlet(tag: Tag): void {
  const { element, node, lowering, context } = tag;
  if (!hasDirective(element, 'uiView') || !node.inner) return;
  tag.take('uiView');
  lowering.declare('BpOutlet');
  tag.set('bpOutlet', outletNameOf(element));
  if (element.children.every(isBlank)) return void (tag.content = []);
  const children = context.lowerSiblings(node.children, context);
  const { declarations } = lowering.variablesOf(node.inner);
  const head = { type: 'tag', name: 'ng-template', attributes: [] as NgAttribute[] } as const;
  tag.content = [{ type: 'block', head, declarations, children, spacing: unspaced }];
}
