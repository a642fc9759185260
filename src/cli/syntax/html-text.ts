// What has to be known of an HTML file before it is parsed.
import { voidElements } from './template/index.js';
import { limits } from '../workspace/limits.js';

const closesItself = /^(p|li|dt|dd|tr|td|th|option|optgroup|thead|tbody|tfoot)$/;

/** The parser takes time by the square of the depth, so the depth is estimated first, from the tags alone. */
export function isShallowHtml(text: string): boolean {
  if (text.length < 3 * limits.htmlNesting) return true;
  const open: string[] = [];
  for (const [, slash, written = '', end] of text.matchAll(/<(\/?)([a-z][^\s/<>]*)(?:[^<>]{0,2000}?(\/?)>)?/gi)) {
    const name = written.toLowerCase();
    if (slash) {
      const start = open.lastIndexOf(name);
      if (start >= 0) open.length = start;
    } else if (!voidElements.has(name) && !closesItself.test(name) && !(end && open.includes('svg'))) {
      if (open.push(name) > limits.htmlNesting) return false;
    }
  }
  return true;
}

export const tooDeepHtml = `its elements nest deeper than the limit of ${limits.htmlNesting} levels`;

const blanked = (text: string): string => text.replace(/[^\n]+/g, (line) => ' '.repeat(line.length));
/** What a server fills in is unknown, like a name that nothing declares. In a string it is left as it is. */
const serverTag = /(?<=[(,:=[]\s{0,9})(?:<%[^]{0,300}?%>|<\?[^]{0,300}?\?>|\{\{[^]{0,300}?\}\}+)/g;
const asName = (tag: string): string => `__${blanked(tag.slice(2))}`;
const buildsApp =
  /angular\s*\.module\(|\.(state|controller|directive|component|factory|service|constant)\(\s*['"]|\$stateProvider/;

/** The page with all but its own AngularJS code blanked out, so that every offset holds. Most pages have none. */
export function inlineCodeOf(text: string): string | undefined {
  if (!/<script/i.test(text)) return undefined;
  let code = '';
  for (const match of text.matchAll(/<!--[^]*?(?:-->|$)|(<script\b[^<>]*>)([^]*?)(?:<\/script|$)/gi)) {
    const [, tag, body = ''] = match;
    if (!tag || /\stype\s*=(?!\s*["']?(\w+\/javascript|module))/i.test(tag) || !buildsApp.test(body)) continue;
    code += `${blanked(text.slice(code.length, match.index + tag.length - 1))};${body.replace(serverTag, asName)}`;
  }
  return code || undefined;
}
