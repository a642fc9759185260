import {
  attributeOf,
  elementsIn,
  hasInterpolation,
  isPlainAttribute,
  nodesIn,
} from '../../../../syntax/template/index.js';
import type { HtmlAttribute, HtmlElement } from '../../../../syntax/template/index.js';
import { isBareOutlet, outletNameOf } from '../../../analyse/template/attributes.js';
import { isActiveTable } from '../../../analyse/template/ui-sref-active.js';
import { hasDirective } from '../../../analyse/template/structure.js';
import { stateLinkOf } from '../../../analyse/template/ui-sref.js';
import { causeOf } from '../../../read/template-cause.js';
import { elementsAround } from '../../../read/template.js';
import type { ElementRule } from './refuse.js';

/**
 * ui-router evaluates an outlet's attributes on the scope of the view inside it. So only fixed ones can be Angular's, and
 * an `ng-show` whose names no view hides.
 */
export const refuseOutlet: ElementRule = ({ element, attributes, analysis }) => {
  if (!hasDirective(element, 'uiView')) return undefined;
  const isFixed = (one: HtmlAttribute): boolean =>
    /^(uiView|ngCloak)$/.test(one.key) ||
    (one.key === 'autoscroll' && /^(true|false|)$/.test(one.value)) ||
    (isPlainAttribute(one.name) && !one.name.startsWith('on') && !hasInterpolation(one.value)) ||
    !!analysis.libraries.classFor(one);
  const mayBeHidden = (name: string): boolean => analysis.app.viewMaySet?.(outletNameOf(element), name) ?? true;
  const showsByOuterNames = (one: HtmlAttribute): boolean =>
    /^ng(Show|Hide)$/.test(one.key) &&
    [...nodesIn(analysis.sitesOf(one).flatMap(({ body }) => body))].every((node) =>
      node.type === 'name' ? !mayBeHidden(node.name) : node.type !== 'this',
    );
  const isKept = attributes.every((one) => isFixed(one) || showsByOuterNames(one));
  const hasTwin = (one: HtmlElement): boolean => analysis.twinsOn(one).length > 0;
  // A twin may take its content out of the page, which ui-router's element would not follow.
  const isSettled = isBareOutlet(element) || ![element, ...elementsAround(element, analysis.document)].some(hasTwin);
  const isNamed = /^[\w$.@-]*$/.test(outletNameOf(element));
  return isKept && isSettled && isNamed ? undefined : causeOf('ui-view', 'outlet-not-bare');
};

export const refuseLink: ElementRule = (candidate) => {
  const key = ['uiSref', 'uiState'].find((one) => candidate.has(one));
  if (!key) return undefined;
  if (candidate.element.name === 'form') return candidate.refuse(key, 'sref-on-form');
  if (key === 'uiState') return undefined;
  if (candidate.has('uiState')) return candidate.refuse(key, 'attributes-compete', 'ui-state');
  return stateLinkOf(candidate.textOf(key) ?? '').isMixed ? candidate.refuse(key, 'sref-computed') : undefined;
};

export const refuseLinkActive: ElementRule = (candidate) => {
  const keys = ['uiSrefActive', 'uiSrefActiveEq'].filter((key) => candidate.has(key));
  const [key] = keys;
  if (!key) return undefined;
  const holds = (pattern: RegExp): boolean =>
    [...elementsIn(candidate.element.children)].some(({ attributes }) =>
      attributes.some((one) => pattern.test(one.key)),
    );
  const isLink = !!(attributeOf(candidate.element, 'uiSref') ?? attributeOf(candidate.element, 'uiState'));
  const isText = isActiveTable(candidate.element) || keys.every((one) => !/[{'"]/.test(candidate.textOf(one) ?? ''));
  return !isText || holds(/^uiSrefActive/) || (isLink && holds(/^ui(Sref|State)$/))
    ? candidate.refuse(key, 'sref-active-complex')
    : undefined;
};

export const refusePermits: ElementRule = (candidate) => {
  const permit = ['bpShow', 'bpEnable', 'bpPermit'].find((key) => candidate.has(key));
  if (permit && (candidate.has('uiStateParams') || /[({]/.test(candidate.textOf('uiSref') ?? '')))
    return candidate.refuse(permit, 'permit-shares-params');
  const target = candidate.textOf('uiSref');
  const isOpen = target === undefined ? candidate.has('uiState') : !stateLinkOf(target).state;
  if (candidate.has('bpLink') && isOpen) return candidate.refuse('bpLink', 'directive-out-of-place');
  const link = ['bpLink', 'bpSignOut'].find((key) => /[({]/.test(candidate.textOf(key) ?? ''));
  return link ? candidate.refuse(link, 'permit-link-params') : undefined;
};
