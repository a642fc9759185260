import {
  attributeOf,
  elementsIn,
  hasInterpolation,
  isBlank,
  parseStateLink,
} from '../../../../syntax/template/index.js';
import { outletNameOf } from '../../../analyse/template/attributes.js';
import { parseBinding } from '../../../analyse/template/parse.js';
import { hasDirective } from '../../../analyse/template/structure.js';
import { causeOf } from '../../../read/template-cause.js';
import type { ElementRule } from './refuse.js';

/** A bare outlet becomes `<bp-view>`. Any other stays, since style sheets and child views count on it as it is. */
export const refuseOutlet: ElementRule = ({ element, attributes }) => {
  if (!hasDirective(element, 'uiView')) return undefined;
  const own = attributeOf(element, 'uiView');
  const isBare =
    attributes.every((attribute) => attribute === own || (attribute.key === 'name' && !own?.value)) &&
    element.children.every(isBlank) &&
    (!own || element.name === 'div');
  return isBare && /^[\w$.@-]*$/.test(outletNameOf(element)) ? undefined : causeOf('ui-view', 'outlet-not-bare');
};

export const refuseLink: ElementRule = (candidate) => {
  const source = candidate.textOf('uiSref');
  if (source === undefined) return undefined;
  if (hasInterpolation(source)) return candidate.refuse('uiSref', 'sref-computed');
  const { state, params } = parseStateLink(source);
  if (!state || candidate.element.name === 'form') return candidate.refuse('uiSref', 'sref-without-state');
  return params && parseBinding(params).node.type !== 'object'
    ? candidate.refuse('uiSref', 'sref-params-object')
    : undefined;
};

export const refuseLinkActive: ElementRule = (candidate) => {
  const classes = candidate.textOf('uiSrefActive');
  if (classes === undefined) return undefined;
  const holds = (key: string): boolean =>
    [...elementsIn(candidate.element.children)].some((inner) => attributeOf(inner, key));
  return /[{'"]/.test(classes) || holds('uiSrefActive') || (candidate.has('uiSref') && holds('uiSref'))
    ? candidate.refuse('uiSrefActive', 'sref-active-complex')
    : undefined;
};

export const refusePermits: ElementRule = (candidate) => {
  const permit = ['bpShow', 'bpEnable', 'bpPermit'].find((key) => candidate.has(key));
  if (permit && candidate.textOf('uiSref')?.includes('(')) return candidate.refuse(permit, 'permit-shares-params');
  const link = ['bpLink', 'bpSignOut'].find((key) => /[({]/.test(candidate.textOf(key) ?? ''));
  return link ? candidate.refuse(link, 'permit-link-params') : undefined;
};
