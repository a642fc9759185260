import type { HtmlElement } from '../../syntax/template/index.js';
import { outletNameOf } from '../analyse/template/attributes.js';
import type { Lowering } from './lowering.js';
import type { NgAttribute, NgElement } from './tree.js';

/** For a bare outlet. Any other is an island. */
export function lowerUiView(element: HtmlElement, lowering: Lowering): NgElement {
  const name = outletNameOf(element);
  const attributes: NgAttribute[] = name ? [{ type: 'text', name: 'name', parts: [name] }] : [];
  lowering.declare('BpView');
  return { type: 'element', name: 'bp-view', attributes, children: [], isEmpty: true };
}
