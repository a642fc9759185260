/** Attributes and classes that only say how a framework works. */
const ownAttribute = /^((data-)?(ng|ui|permission|translate)\b|bp|class$|style$|on$|count$|offset$|when\b)/;
const ownClass = /^ng-(scope|binding|isolate-scope)$/;
const switches = /^(disabled|readonly|required|open)$/;
/** Where white space beside a tag cannot show. */
const boxTags = /\s*(<\/?(?:div|p|ul|li|form|table|tbody|tr|td|select|option|section)\b[^>]*>)\s*/g;

function attributesOf(element: HTMLElement): string[] {
  const { value, checked, selected, type } = element as any;
  // These show through their properties.
  const isLive = (name: string) =>
    /^(checked|selected|label)$/.test(name) || (name === 'value' && /^(input|option)$/.test(element.localName));
  // AngularJS makes up a name for a radio button that has none.
  const isMadeUp = (name: string, text: string) => name === 'name' && type === 'radio' && /^\d+$/.test(text);
  const classes = [...element.classList].filter((name) => !ownClass.test(name)).sort();
  const styles = [...(element.style as any)].sort().map((name) => `${name}:${element.style.getPropertyValue(name)}`);
  return [
    ...[...element.attributes]
      .filter(({ name, value: text }) => !ownAttribute.test(name) && !isLive(name) && !isMadeUp(name, text))
      .map(({ name, value: text }) => (switches.test(name) ? name : `${name}="${text}"`))
      .sort(),
    classes.length ? `class="${classes.join(' ')}"` : '',
    styles.length ? `style="${styles.join(';')}"` : '',
    /^(input|textarea)$/.test(element.localName) && !/^(radio|checkbox)$/.test(type) ? `.value="${value}"` : '',
    checked || selected ? '.chosen' : '',
  ].filter(Boolean);
}

function markupOf(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data.replaceAll('<', '&lt;') : '';
  const tag = [node.localName, ...attributesOf(node as HTMLElement)].join(' ').replaceAll('>', '&gt;');
  const content = [...node.childNodes].map(markupOf).join('');
  return `<${tag}>${node.localName === 'pre' ? JSON.stringify(content).replaceAll(' ', '·') : content}</${node.localName}>`;
}

/** What a user can see of an element's content, as text. */
export const snapshot = (element: Element): string =>
  [...element.childNodes]
    .map(markupOf)
    .join('')
    .replace(/[ \t\n]+/g, ' ')
    .replace(boxTags, '$1')
    .trim();
