import { attributeOf, elementsIn, hasInterpolation, parseStateLink } from '../../../syntax/template/index.js';
import { bindingCode, parseBinding } from '../expressions/bindings.js';
import { Unsupported } from '../unsupported.js';
import { isBlank } from './place.js';
import type { Tag } from './tag.js';

function convertActive(tag: Tag): void {
  const attribute = tag.take('uiSrefActive');
  if (!attribute) return;
  const links = [...elementsIn([tag.element])].filter((element) => attributeOf(element, 'uiSref'));
  const isNested = [...elementsIn(tag.element.children)].some((element) => attributeOf(element, 'uiSrefActive'));
  if (/[{'"]/.test(attribute.value) || isNested || (tag.has('uiSref') && links.length > 1)) {
    throw tag.refuse(
      'uiSrefActive',
      'is more than classes for one set of links',
      'Bind the class to $state.includes()',
    );
  }
  if (!tag.has('uiSref')) tag.pass.declare('BpActive');
  tag.addText(tag.has('uiSref') ? 'bpSrefActive' : 'bpActive', attribute);
}

export function convertLink(tag: Tag): void {
  const attribute = tag.take('uiSref');
  if (attribute) {
    if (hasInterpolation(attribute.value)) throw tag.refuse('uiSref', 'has a computed state', 'Bind [bpSref]');
    const { state, params } = parseStateLink(attribute.value);
    if (!state || tag.element.name === 'form') throw tag.refuse('uiSref', 'names no state, or stands on a form');
    if (params && parseBinding(params).node.type !== 'object') {
      throw tag.refuse('uiSref', 'takes its params from an object that may change inside', 'List the params');
    }
    tag.pass.declare('BpSref');
    tag.addText('bpSref', { ...attribute, value: state });
    if (params) tag.bind('bpParams', bindingCode(tag.frame, { value: params, line: attribute.line }));
    tag.bind('bpOptions', tag.takeCode('uiSrefOpts'));
  }
  convertActive(tag);
}

/** A bare outlet becomes `<bp-view>`. Any other stays, since style sheets and child views count on it as it is. */
export function convertOutlet(tag: Tag): string | undefined {
  const { element, frame } = tag;
  const own = tag.take('uiView');
  if (!own && element.key !== 'uiView') return undefined;
  const name = own?.value || tag.take('name')?.value || '';
  const isBare = !tag.rest.size && element.children.every(isBlank) && (!own || element.name === 'div');
  // A child view inherits the names of the scope around its outlet.
  const hasLocals = frame.chain.slice(0, -1).some((outer) => outer.hasNames);
  if (!isBare || hasLocals || !/^[\w$.@-]*$/.test(name)) {
    const reason = 'the outlet has attributes, content or variables that <bp-view> would lose';
    throw new Unsupported('ui-view', reason, 'Put <bp-view /> inside a plain element, and adapt the style sheets');
  }
  tag.pass.declare('BpView');
  return name ? `<bp-view name="${name}" />` : '<bp-view />';
}
