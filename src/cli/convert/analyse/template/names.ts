import { hasInterpolation, isPlainAttribute, nodesIn } from '../../../syntax/template/index.js';
import type { HtmlNode } from '../../../syntax/template/index.js';
import { formNameOf } from './attributes.js';
import { interpolationsIn, parseIfExpression } from './parse.js';

/** Text that is no expression may be in a directive's own little language, such as `item in items track by item.id`. */
export const withoutStrings = (source: string): string => source.replace(/'[^']*'|"[^"]*"/g, '');

function namesInSource(source: string): string[] {
  const body = parseIfExpression(source);
  if (!body) return withoutStrings(source).match(/[$\w]+/g) ?? [];
  return [...nodesIn(body)].flatMap((node) => (node.type === 'name' || node.type === 'member' ? node.name : []));
}

/**
 * The variables and properties in whatever may be an expression on one node, without its children. A foreign directive
 * may read one from a plain attribute too, such as `value`.
 */
export function namesOn(node: HtmlNode, hasForeignDirective: boolean): string[] {
  if (node.type !== 'element') return node.type === 'text' ? interpolationsIn(node.value).flatMap(namesInSource) : [];
  const sources = node.attributes.flatMap((attribute) => {
    const { name, value } = attribute;
    if (!hasForeignDirective && isPlainAttribute(name) && attribute !== formNameOf(node))
      return interpolationsIn(value);
    return hasInterpolation(value) ? [value, ...interpolationsIn(value)] : value;
  });
  return sources.flatMap(namesInSource);
}
