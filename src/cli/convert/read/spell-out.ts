// Brings the other spellings of core directives into the one that later phases know.
import { attributeOf, dashed, isBlank, parseHtml } from '../../syntax/template/index.js';
import type { HtmlElement, HtmlNode } from '../../syntax/template/index.js';
import type { Place } from '../../workspace/lines.js';
import { findServerTag } from './server-tags.js';
import type { TemplateApp } from './template-app.js';

/** The directives that can be a tag, with the attribute that then holds their value. */
const valueKeys = new Map([
  ['ngSwitch', ''],
  ['ngForm', ''],
  ['ngPluralize', ''],
  ['ngMessages', 'for'],
  ['ngMessage', 'when'],
  ['ngMessageDefault', ''],
]);

/** `<ng-message when="x">` gets `ng-message="x"`. */
function addImpliedAttribute(element: HtmlElement): void {
  const { key, line, attributes } = element;
  const valueKey = valueKeys.get(key);
  if (valueKey === undefined || attributeOf(element, key)) return;
  attributes.push({ name: dashed(key), key, value: attributeOf(element, valueKey)?.value ?? '', line, implied: true });
}

function atLine(node: HtmlNode, line: number): HtmlNode {
  if (node.type !== 'element') return { ...node, line };
  const attributes = node.attributes.map((attribute) => ({ ...attribute, line }));
  return { ...node, line, attributes, children: node.children.map((child) => atLine(child, line)) };
}

/** The messages that take the place of an `ng-messages-include`, if the app has their template. */
function messagesFor(element: HtmlElement, app: TemplateApp, from: Place): HtmlNode[] | undefined {
  const source = attributeOf(element, element.key === 'ngMessagesInclude' ? 'src' : 'ngMessagesInclude');
  const isAlone = element.attributes.every((one) => one === source || /^(class|style|id)$/.test(one.key));
  if (!source || !isAlone || !element.children.every(isBlank) || !app.modules.has('ngMessages')) return undefined;
  const html = app.includes?.choicesFor({ type: 'literal', value: source.value }, from)?.choices[0]?.template.text;
  if (html === undefined || findServerTag(html)) return undefined;
  return parseHtml(html, { closeSelfClosing: app.oldJQuery }).map((node) => atLine(node, element.line));
}

/** Changes the nodes in place. `from` is the template's start. An include in included messages stays, so this ends. */
export function spellOut(nodes: HtmlNode[], app: TemplateApp, from?: Place): void {
  for (const node of [...nodes]) {
    if (node.type !== 'element' || attributeOf(node, 'ngNonBindable')) continue;
    const messages = from && messagesFor(node, app, from);
    spellOut(messages ?? node.children, app, messages ? undefined : from);
    if (messages) nodes.splice(nodes.indexOf(node), 1, ...messages);
    else if (!app.directives.has(node.key)) addImpliedAttribute(node);
  }
}
