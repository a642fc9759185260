// With `replace`, the root of a directive's template takes the place of its element. In Angular that root is the host.
import { htmlElements } from '../../syntax/template/index.js';
import type { NgAttribute, NgExpression, NgTemplate } from '../lower/tree.js';
import { mapParts } from './expressions.js';

function hasPipe(node: NgExpression): boolean {
  let found = node.type === 'pipe';
  mapParts(node, (part) => ((found ||= hasPipe(part)), part));
  return found;
}

/** A host has no directives, no pipes and no `{{ }}`. */
function suitsHost(attribute: NgAttribute): boolean {
  if (/^bp[A-Z]/.test(attribute.name)) return false;
  if (attribute.type === 'text') return attribute.parts.every((part) => typeof part === 'string');
  return attribute.type === 'event' || (attribute.type === 'property' && !hasPipe(attribute.value));
}

/** The template as it is, if its root cannot be a host. */
export function withRootAsHost(template: NgTemplate): NgTemplate {
  const isSpace = (node: NgTemplate['nodes'][number]): boolean =>
    node.type === 'comment' ||
    (node.type === 'text' && node.parts.every((part) => typeof part === 'string' && !part.trim()));
  const [root, second] = template.nodes.filter((node) => !isSpace(node));
  if (root?.type !== 'element' || second || !htmlElements.has(root.name)) return template;
  const selectors = template.imports.flatMap((one) => one.selectors ?? []);
  const hasTwin = [root, ...root.attributes].some(({ name }) => selectors.includes(name));
  const isSuited = !hasTwin && !template.declarations.length && root.attributes.every(suitsHost);
  return isSuited ? { ...template, nodes: root.children, host: root } : template;
}
