// ngSanitize lets less through than Angular's sanitiser: no media, fewer attributes, and URLs of a few schemes only.

const words = (text: string): Set<string> => new Set(text.split(' '));

const tags = /* @__PURE__ */ words(
  'a abbr acronym address area article aside b bdi bdo big blockquote br caption center cite code col colgroup dd del ' +
    'dfn dir div dl dt em figcaption figure font footer h1 h2 h3 h4 h5 h6 header hgroup hr i img ins kbd label li map ' +
    'mark menu nav ol p pre q rp rt ruby s samp section small span strike strong sub sup table tbody td tfoot th thead ' +
    'time tr tt u ul var wbr',
);

const plainAttributes = /* @__PURE__ */ words(
  'abbr align alt axis bgcolor border cellpadding cellspacing class clear color cols colspan compact coords dir face ' +
    'headers height hreflang hspace ismap lang language nohref nowrap rel rev rows rowspan rules scope scrolling shape ' +
    'size span start summary tabindex target title type valign value vspace width',
);

const urlAttributes = /* @__PURE__ */ words('background cite href longdesc src');
const linkUrls = /^(https?|s?ftp|mailto|tel|file):/;
const imageUrls = /^((https?|ftp|file|blob):|data:image\/)/;

export const isSafeUrl = (url: string, isImage: boolean): boolean =>
  URL.canParse(url, document.baseURI) && (isImage ? imageUrls : linkUrls).test(new URL(url, document.baseURI).href);

function isAllowed(tag: string, { name, value }: Attr): boolean {
  if (!urlAttributes.has(name)) return plainAttributes.has(name);
  return isSafeUrl(value, name === 'background' || (tag === 'img' && name === 'src'));
}

const escape = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function print(node: Node): string {
  if (node instanceof Text) return escape(node.data);
  // A form's fields may hide its members, but not these.
  const read = <T>(type: { prototype: object }, member: string): T => Reflect.get(type.prototype, member, node);
  if (!(node instanceof Element)) return '';
  const tag = read<string>(Element, 'localName');
  if (tag === 'script' || tag === 'style') return '';
  const content = Array.from(read<NodeList>(Node, 'childNodes'), print).join('');
  if (!tags.has(tag)) return content;
  const attributes = Array.from(node.attributes).filter((attribute) => isAllowed(tag, attribute));
  const start = `<${tag}${attributes.map(({ name, value }) => ` ${name}="${escape(value)}"`).join('')}>`;
  return /^(area|br|col|hr|img|wbr)$/.test(tag) ? start : `${start}${content}</${tag}>`;
}

/** Drops what ngSanitize would. The result is still a plain string, so Angular's sanitiser has the last word. */
export function narrowHtml(html: string): string {
  // A document with no window runs nothing and fetches nothing. The first element keeps the rest in its body.
  const page = new DOMParser().parseFromString(`<body><remove></remove>${html}`, 'text/html');
  return print(Reflect.get(Document.prototype, 'body', page));
}
