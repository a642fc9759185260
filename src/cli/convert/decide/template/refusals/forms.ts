import {
  attributeOf,
  elementsIn,
  hasInterpolation,
  nodesIn,
  parseOptions,
  pathOf,
  splitInterpolation,
} from '../../../../syntax/template/index.js';
import type { HtmlElement } from '../../../../syntax/template/index.js';
import { fieldTypeOf, formNameOf, isLiteralLimit, limitKeys } from '../../../analyse/template/attributes.js';
import { parseBinding } from '../../../analyse/template/parse.js';
import { hasDirective } from '../../../analyse/template/structure.js';
import type { Candidate, ElementRule } from './refuse.js';

const modelOptions = new Set(['updateOn', 'debounce', 'allowInvalid']);

export const refuseForm: ElementRule = (candidate) => {
  const name = formNameOf(candidate.element);
  return name && hasInterpolation(name.value) ? candidate.refuse(name.key, 'form-name-computed') : undefined;
};

const refuseSettings: ElementRule = (candidate) => {
  const limit = candidate.attributes.find(
    (one) => limitKeys.includes(one.key) && !isLiteralLimit(one) && splitInterpolation(one.value.trim()).length > 1,
  );
  if (limit) return candidate.refuse(limit.key, 'limit-in-parts');
  return areKnownOptions(candidate.textOf('ngModelOptions') ?? '{}')
    ? undefined
    : candidate.refuse('ngModelOptions', 'model-options');
};

function areKnownOptions(options: string): boolean {
  const { node } = parseBinding(options);
  const isKnown = node.type === 'object' && node.properties.every(({ key }) => modelOptions.has(key as string));
  const inherits = [...nodesIn([node])].some((part) => part.type === 'literal' && part.value === '$inherit');
  return isKnown && !inherits;
}

/** Options around fields can be written on each, if they are constant and no other template has a field in there. */
export function lendsModelOptions({ element, analysis }: Candidate): boolean {
  const options = attributeOf(element, 'ngModelOptions')?.value ?? '';
  const isConstant = [...nodesIn([parseBinding(options).node])].every(({ type }) => /^(object|literal)$/.test(type));
  const isClosed = (inner: HtmlElement): boolean =>
    !analysis.foreignOn(inner).length && !['uiView', 'ngTransclude'].some((key) => hasDirective(inner, key));
  return isConstant && areKnownOptions(options) && [...elementsIn([element])].every(isClosed);
}

const refuseOptions: ElementRule = (candidate) => {
  const source = candidate.textOf('ngOptions');
  if (source === undefined || candidate.element.name !== 'select') return undefined;
  const { trackBy, groupBy, key, item, select = item } = parseOptions(source);
  const [root, ...path] = (trackBy && pathOf(parseBinding(trackBy).node)) || [];
  const isTrackedOddly = trackBy && (root !== item || !path.length || select.trim() !== item);
  const [owner, ...property] = (groupBy && pathOf(parseBinding(groupBy).node)) || [];
  const isGroupedOddly = groupBy && (owner !== item || !property.length || !!key);
  return isGroupedOddly || isTrackedOddly ? candidate.refuse('ngOptions', 'options-clause') : undefined;
};

export const refuseField: ElementRule = (candidate) => {
  if (!candidate.has('ngModel')) return undefined;
  const { name, children } = candidate.element;
  const type = fieldTypeOf(candidate.element);
  const isControl = candidate.analysis.twinsOn(candidate.element).some(({ twin }) => twin.needsModel);
  // With no directive on it or inside it, an element only takes the model's classes and a place in its form.
  const { element, analysis } = candidate;
  const isIdle =
    analysis.libraries.leavesAlone(element.key) &&
    !candidate.has('contenteditable') &&
    [...elementsIn([element])].every((inner) => !analysis.foreignOn(inner).length);
  if (!isControl && !isIdle && !/^(input|select|textarea)$/.test(name))
    return candidate.refuse('ngModel', 'model-on-no-field', name);
  if (name === 'input' && hasInterpolation(type)) return candidate.refuse('ngModel', 'model-input-type', type);
  const rival = ['ngChecked', 'ngAttrType', ...(type === 'radio' ? [] : ['ngValue'])].find((key) => candidate.has(key));
  if (rival) return candidate.refuse(rival, 'model-rival');
  const hasOwnContent = children.some((child) =>
    child.type === 'element' ? attributeOf(child, 'ngSelected') : name === 'textarea' && hasInterpolation(child.value),
  );
  if (hasOwnContent) return candidate.refuse('ngModel', 'model-content');
  return refuseSettings(candidate) ?? refuseOptions(candidate);
};
