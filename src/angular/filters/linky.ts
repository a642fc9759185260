import { isObject } from '../values/kinds.js';

/** A URL, a host that starts with `www.`, or a mail address, without the punctuation that may follow it. */
const address =
  /(?:(?<scheme>(?:https?|s?ftp):\/\/)|(?<www>www\.)|(?<mailto>mailto:)?[a-z\d._%+-]+@)\S*[^\s.,;(){}<>"”’]/gi;

/** Those that mean something on a link, and that ngSanitize lets through. */
const safeAttributes = /^(class|dir|hreflang|lang|rel|rev|tabindex|target|title|type)$/i;

/** As ngSanitize writes text: all but printable ASCII becomes an entity. */
const encoded = (text: string): string =>
  text.replace(
    /[^ -~]|["&<>]/gu,
    (one) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[one] ?? `&#${one.codePointAt(0)};`,
  );

/** Entities in an attribute stand for their characters, as in markup. A template element loads and runs nothing. */
function decoded(value: unknown): string {
  const template = document.createElement('template');
  template.innerHTML = `<a title="${String(value).replaceAll('"', '&quot;')}"></a>`;
  return (template.content.firstChild as HTMLElement).title;
}

function linkTo(url: string, label: string, target: unknown, attributes: unknown): string {
  const given: unknown = typeof attributes === 'function' ? attributes(url) : attributes;
  const all = new Map(Object.entries(isObject(given) ? given : {}).filter(([name]) => safeAttributes.test(name)));
  if (target !== undefined && !all.has('target')) all.set('target', target ?? '');
  // ngSanitize drops a link whose scheme the browser cannot bring into lower case, because the rest is no URL.
  if (/^[a-z]+:/.test(Object.assign(document.createElement('a'), { href: url }).href)) all.set('href', url);
  const written = [...all].map(([name, value]) => ` ${name.toLowerCase()}="${encoded(decoded(value))}"`);
  return `<a${written.join('')}>${encoded(label)}</a>`;
}

/** ngSanitize's `linky` filter: safe markup for a text, in which each address is a link. */
export function linky(text: unknown, target?: unknown, attributes?: unknown): string | null | undefined {
  if (text == null) return text;
  if (typeof text !== 'string') throw new TypeError(`[linky:notstring] linky needs text, and got this ${typeof text}.`);
  let [html, end] = ['', 0];
  for (const { 0: found, index, groups: { scheme, www, mailto } = {} } of text.matchAll(address)) {
    const url = (scheme || mailto ? '' : www ? 'http://' : 'mailto:') + found;
    html += encoded(text.slice(end, index)) + linkTo(url, found.slice(mailto?.length), target, attributes);
    end = index + found.length;
  }
  return html + encoded(text.slice(end));
}
