// An element's use of a twin: its selector, its bindings and its content.
import { dashed, directiveKey, hasInterpolation, isBlank } from '../../syntax/template/index.js';
import type { Site } from '../analyse/template/sites.js';
import { contentOf, slotKeyOf } from '../analyse/template/twins.js';
import type { BoundAttribute, TwinUse } from '../analyse/template/twins.js';
import type { ScopedNode } from '../decide/template/scoped-tree.js';
import { list, literal } from './expressions/value.js';
import type { Tag } from './tag.js';
import type { NgAttribute, NgElement, NgExpression, NgNode } from './tree.js';
import type { HtmlAttribute } from '../../syntax/template/index.js';
import type { Twin } from '../libraries/twin.js';
import { asPlainAttribute } from '../libraries/twin.js';

function callbackOf(tag: Tag, site: Site): NgExpression {
  const statements = tag.bindings.statements(site, { late: true });
  const last = literal(statements.length - 1);
  const [only, second] = statements;
  const body: NgExpression = only && !second ? only : { type: 'key', object: list(statements), key: last };
  return { type: 'arrow', parameter: '$event', body };
}

function lowerSource(tag: Tag, { name: written, value }: HtmlAttribute, twin: Twin): void {
  const name = asPlainAttribute(written);
  const isInput = twin.bindings.some((binding) => binding.mode !== 'source' && binding.name === name);
  // As plain text it would fill the input of its name too.
  if (isInput || hasInterpolation(value)) tag.bind(`attr.${name}`, tag.bindings.joined(value));
  else if (name !== twin.attribute) tag.set(name, value);
}

/** An input keeps its attribute from the element, where a `title` is a tooltip and a style rule may look for one. */
function keepAttribute(tag: Tag, { binding, attribute }: BoundAttribute): void {
  const { name, value } = attribute;
  const isText = binding.mode === 'text';
  const isWanted = binding.isStyled || (isText && /^(title|id|name|aria-.*)$/.test(name));
  const isThere = isText && name === binding.name && !hasInterpolation(value);
  if (isWanted && !isThere && tag.element.attributes.includes(attribute))
    tag.bind(`attr.${name}`, isText ? tag.bindings.joined(value) : literal(value));
}

function lowerBinding(tag: Tag, { binding: { name, mode }, attribute }: BoundAttribute, twin: Twin): void {
  const { bindings } = tag;
  const { value: source } = attribute;
  tag.take(attribute.key);
  if (mode === 'source') return lowerSource(tag, attribute, twin);
  if (mode === 'text')
    return hasInterpolation(source) ? tag.bind(name, bindings.joined(source)) : tag.set(name, source);
  const [site] = tag.lowering.analysis.sitesOf(attribute);
  if (!site) return;
  if (mode === 'event') {
    tag.lowering.useLegacyEvents();
    tag.listen(name, bindings.statements(site, { late: true }));
  } else if (mode === 'callback') tag.bind(name, callbackOf(tag, site));
  else if (site.role === 'model') tag.bindBothWays(name, bindings.value(source, 'exact'), source);
  else tag.bind(name, bindings.value(source, 'exact'));
}

function lowerSelector(tag: Tag, { twin, written, bound }: TwinUse): void {
  const isTag = directiveKey(written) === tag.element.key && written === tag.element.name;
  if (!isTag && !tag.has(directiveKey(written))) return tag.lowering.declareTwin(twin);
  const source = bound.find(({ binding }) => binding.mode === 'source' && binding.attribute === directiveKey(written));
  const own = isTag ? undefined : (tag.take(directiveKey(written)) ?? source?.attribute);
  if (twin.element) tag.name = twin.element;
  else if (isTag && twin.matchesTag) tag.name = dashed(tag.element.key);
  const isBoundAsText = twin.bindings.some(({ name, mode }) => name === twin.attribute && mode === 'text');
  const attribute = isTag && twin.matchesTag ? undefined : twin.attribute;
  const isSet = isBoundAsText && !isTag;
  if (attribute && !isSet) tag.set(attribute, own && !hasInterpolation(own.value) ? own.value : '');
  tag.lowering.declareTwin(twin, attribute ?? tag.name);
}

const text = (name: string, value: string): NgAttribute => ({ type: 'text', name, parts: value ? [value] : [] });

/** AngularJS shows a slot's fallback in place of content that is only white space. */
const isEmpty = (nodes: ScopedNode[]): boolean =>
  nodes.every((node) => node.type === 'text' && node.node.type === 'text' && isBlank(node.node));

function lowerContent(tag: Tag, uses: TwinUse[]): void {
  const { node, context, lowering } = tag;
  const content = contentOf(uses);
  if (content === 'kept' || !node.inner) return;
  const slotOf = (child: ScopedNode) => slotKeyOf(child.type === 'text' ? child.node : child.element, uses);
  const keys = [...new Set(node.children.map(slotOf))];
  tag.content = keys.flatMap((key): NgNode[] => {
    const nodes = node.children.filter((child) => slotOf(child) === key);
    if (isEmpty(nodes)) return [];
    const lowered = context.lowerSiblings(nodes, context);
    const { declarations } = lowering.variablesOf((nodes[0] as ScopedNode).scope);
    // Each showing of deferred content has a scope of its own.
    const children = content === 'deferred' ? [...declarations, ...lowered] : lowered;
    if (content !== 'deferred') tag.declarations.push(...declarations);
    const around = (name: string, attribute: NgAttribute): NgElement => ({
      type: 'element',
      name,
      attributes: [attribute],
      children,
    });
    if (content === 'deferred') {
      lowering.declare('BpContent');
      return [around('ng-template', text('bpContent', key ? dashed(key) : ''))];
    }
    const isSelected = !key || nodes.every(({ type }) => type === 'element');
    return isSelected ? children : [around('ng-container', text('ngProjectAs', dashed(key)))];
  });
}

export function lowerTwins(tag: Tag): void {
  const uses = tag.lowering.analysis.twinsOn(tag.element);
  for (const use of uses) {
    if (use.twin.leads) lowerSelector(tag, use);
    for (const bound of use.bound) {
      lowerBinding(tag, bound, use.twin);
      keepAttribute(tag, bound);
    }
    if (!use.twin.leads) lowerSelector(tag, use);
    if (use.twin.isValueAccessor && tag.has('ngModel'))
      tag.lowering.declare('BpValueAccessor', 'borderpost/angular/forms');
    const key = directiveKey(use.written);
    const [facts] = tag.lowering.analysis.app.directives.get(key) ?? [];
    if (facts && uses.length > 1)
      tag.lowering.linkOrder.set(use.twin.className, { key, priority: facts.priority ?? 0 });
  }
  lowerContent(tag, uses);
}
