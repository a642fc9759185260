// The core directives that give an element its content.
import type { Tag } from './tag.js';

export function lowerNgBind(tag: Tag): void {
  const { bindings } = tag;
  if (tag.take('ngNonBindable')) {
    tag.set('ngNonBindable');
    tag.content = [{ type: 'unbound', nodes: tag.element.children }];
  }
  const text = tag.take('ngBind');
  if (text) tag.content = [{ type: 'text', parts: [bindings.shown(text.value)], isExact: true }];
  const template = tag.take('ngBindTemplate');
  if (template) tag.content = [{ type: 'text', parts: bindings.text(template.value), isExact: true }];
  const html = tag.takeValue('ngBindHtml');
  if (!html) return;
  tag.bind('innerHTML', tag.lowering.pipe(html, 'bpHtml'));
  tag.content = [];
}
