import { attributeOf, hasInterpolation, isCoreDirective } from '../../../../syntax/template/index.js';
import type { HtmlAttribute } from '../../../../syntax/template/index.js';
import {
  attributeSetBy,
  booleanKeys,
  frameUrlOf,
  handledEventOf,
  isIgnored,
  limitKeys,
} from '../../../analyse/template/attributes.js';
import { isPluralSetting } from '../../../analyse/template/ng-pluralize.js';
import type { IslandCause } from '../../../read/template-cause.js';
import { lendsModelOptions } from './forms.js';
import type { Candidate, ElementRule } from './refuse.js';

const booleanNames = /^(disabled|checked|readonly|required|selected|open|multiple)$/;
/** Elements that load code from a URL, which the two frameworks vet in different ways. */
const loaders = /^(iframe|frame|object|embed|link|base|script|track)$/;

/** The directives that have a translation on any element. */
const standalone = new Set([
  ...booleanKeys,
  ...`ngBind ngBindHtml ngBindTemplate ngClass ngClassEven ngClassOdd ngCloak ngForm ngHide ngInit ngMessages ngModel
    ngNonBindable ngPluralize ngShow ngStyle ngSwitch ngValue uiSref uiSrefActive uiSrefActiveEq uiState
    bpEnable bpLink bpPermit bpShow bpSignOut bpStrategy`.split(/\s+/),
]);

const ofModel = [...limitKeys, 'ngChange', 'ngTrim', 'ngTrueValue', 'ngFalseValue', 'ngModelOptions'];

/** Those that have one only beside another directive. */
function hasPartner(key: string, candidate: Candidate): boolean {
  if (key === 'ngTransclude') return !!candidate.analysis.app.transclusion;
  if (key === 'ngMessagesMultiple') return candidate.has('ngMessages');
  if (key === 'uiSrefOpts') return candidate.has('uiSref');
  if (key === 'uiStateParams' || key === 'uiStateOpts') return candidate.has('uiState');
  if (key === 'ngModelOptions' && !candidate.has('ngModel')) return lendsModelOptions(candidate);
  if (key === 'bpParams') return ['bpShow', 'bpEnable', 'bpPermit'].some((other) => candidate.has(other));
  const isOfModel = ofModel.includes(key) || (key === 'ngOptions' && candidate.element.name === 'select');
  return isOfModel && candidate.has('ngModel');
}

export const refuseNgValue: ElementRule = (candidate) => {
  const { name } = candidate.element;
  return candidate.has('ngValue') && !/^(input|textarea|button|option)$/.test(name)
    ? candidate.refuse('ngValue', 'value-on-element', name)
    : undefined;
};

function refuseUnbindable(key: string, name: string, candidate: Candidate): IslandCause | undefined {
  const isRisky =
    (loaders.test(candidate.element.name) && !/^(class|style|title|id|width|height)$/.test(name)) ||
    /^(on|srcdoc$|(form)?action$|attributename$)/i.test(name);
  if (isRisky) return candidate.refuse(key, 'vetted-by-sce');
  return booleanNames.test(name) || !/^[a-z][\w:-]*$/i.test(name)
    ? candidate.refuse(key, 'attribute-unbindable')
    : undefined;
}

/** For `ng-src`, `ng-attr-` and their like. */
function refuseSetter(attribute: HtmlAttribute, candidate: Candidate): IslandCause | undefined {
  const { key } = attribute;
  const name = attributeSetBy(attribute);
  if (!name) return undefined;
  const unbindable = refuseUnbindable(key, name, candidate);
  if (unbindable) return unbindable;
  const isUrlInDrawing = !key.startsWith('ngAttr') && candidate.element.namespace !== 'html';
  if (name === 'class' || (name === 'style' && candidate.has('ngStyle')) || isUrlInDrawing)
    return candidate.refuse(key, 'attribute-untranslated');
  return hasInterpolation(candidate.textOf(name.toLowerCase()) ?? '')
    ? candidate.refuse(key, 'attributes-compete', name)
    : undefined;
}

function refuseOther(attribute: HtmlAttribute, candidate: Candidate): IslandCause | undefined {
  const { key, name, value } = attribute;
  const { element, analysis } = candidate;
  if (attributeSetBy(attribute) || handledEventOf(key)) return undefined;
  if (isCoreDirective(key) || /^(bp[A-Z]|ui(Sref|State))/.test(key)) {
    const isKnown = attribute === attributeOf(element, key) && (standalone.has(key) || hasPartner(key, candidate));
    return isKnown ? undefined : candidate.refuse(key, 'directive-out-of-place');
  }
  const isTaken =
    key === 'class' ||
    isPluralSetting(key, element) ||
    isIgnored(attribute, element) ||
    analysis.libraries.converts(key, element);
  return isTaken || !hasInterpolation(value) ? undefined : refuseUnbindable(key, name, candidate);
}

export const refuseAttributes: ElementRule = (candidate) => {
  const attributes = candidate.attributes.filter((one) => frameUrlOf(one, candidate.element) === undefined);
  return [refuseSetter, refuseOther].flatMap((rule) => attributes.flatMap((one) => rule(one, candidate) ?? []))[0];
};
