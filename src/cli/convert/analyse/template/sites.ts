// Finds and parses the expressions that Angular would evaluate. A directive with an expression must be known here.
import {
  attributeOf,
  hasInterpolation,
  parseOptions,
  parseRepeat,
  splitInterpolation,
  takesProgram,
} from '../../../syntax/template/index.js';
import type { Expression, HtmlAttribute, HtmlElement, Program } from '../../../syntax/template/index.js';
import type { AppLibraries } from '../../libraries/index.js';
import { formNameOf, handledEventOf, isIgnored, isLiteralLimit, limitKeys } from './attributes.js';
import { isPluralSetting, pluralOf } from './ng-pluralize.js';
import { parseNgRepeat } from './ng-repeat.js';
import { parseWithinLimits } from './parse.js';
import { interpolatedValuesOf, translationKeyOf } from './translate.js';
import { stateLinkOf } from './ui-sref.js';

/** A stretch of the template that AngularJS evaluates. */
export interface Site extends Program {
  /** A model or a form's name is read and assigned to. */
  role: 'binding' | 'handler' | 'model' | 'form';
  source: string;
  line: number;
  /** A loop runs over its value, or cases are compared with it. */
  context?: 'collection' | 'operand';
  /** Statements have run before these, so what an `ng-if` found may no longer hold. */
  isLate?: boolean;
  /** It is evaluated for each item of its attribute's loop. */
  isPerItem?: boolean;
}

type SiteTraits = Partial<Omit<Site, 'body' | 'source' | 'line'>>;

const siteOf = (source: string, line: number, traits?: SiteTraits): Site => ({
  role: 'binding',
  source,
  line,
  ...parseWithinLimits(source),
  ...traits,
});

const siteOfNode = (node: Expression, { value, line }: HtmlAttribute, traits?: SiteTraits): Site => ({
  role: 'binding',
  source: value,
  line,
  body: [node],
  oneTime: false,
  ...traits,
});

export function sitesInText(text: string, firstLine: number): Site[] {
  let [line, counted] = [firstLine, 0];
  return splitInterpolation(text).flatMap(({ type, value, offset }) => {
    for (; counted < offset; counted++) if (text[counted] === '\n') line++;
    return type === 'expression' ? siteOf(value, line) : [];
  });
}

function sitesInRepeat(attribute: HtmlAttribute): Site[] {
  const { list, target, track } = parseNgRepeat(attribute.value);
  const whole = siteOf(parseRepeat(attribute.value).collection, attribute.line, { context: 'collection' });
  const kept = target ? [siteOfNode(target, attribute, { role: 'model', context: 'collection' })] : [];
  const tracked = track ? [siteOfNode(track, attribute, { isPerItem: true })] : [];
  return [{ ...whole, body: [list.node, ...whole.body.slice(1)] }, ...kept, ...tracked];
}

function sitesInOptions({ value, line }: HtmlAttribute): Site[] {
  const { collection, select, item, disableWhen, label, trackBy } = parseOptions(value);
  const perItem = [select ?? item, disableWhen, label, trackBy].flatMap((source) =>
    source ? siteOf(source, line, { isPerItem: true }) : [],
  );
  return [siteOf(collection, line, { context: 'collection' }), ...perItem];
}

function sitesInTranslate(attribute: HtmlAttribute, element: HtmlElement): Site[] {
  const { key, value, line } = attribute;
  if (key === 'translate') return sitesInText(translationKeyOf(attribute, element), line);
  if (key !== 'translateValues') return sitesInText(value, line);
  if (!hasInterpolation(value)) return [siteOf(value, line)];
  return (interpolatedValuesOf(value) ?? []).flatMap(([, entry]) =>
    typeof entry === 'string' ? sitesInText(entry, line) : siteOfNode(entry, attribute),
  );
}

function sitesInPlural({ line }: HtmlAttribute, element: HtmlElement): Site[] {
  const plural = pluralOf(element);
  const messages = [...(plural?.messages.values() ?? [])].flatMap((text) => sitesInText(text, line));
  return plural ? [siteOf(plural.count, line), ...messages] : [];
}

const otherBindings = /^(uiSrefOpts|uiState(Params|Opts)?|bp(If|Show|Enable|Permit|Params))$/;

/** Throws what the parser throws. */
export function sitesIn(attribute: HtmlAttribute, element: HtmlElement, libraries: AppLibraries): Site[] {
  const { key, value, line } = attribute;
  if (isIgnored(attribute, element) || /^ng(SwitchWhen|Message$)/.test(key)) return [];
  if (key === 'ngPluralize') return sitesInPlural(attribute, element);
  if (isPluralSetting(key, element)) return [];
  if (libraries.converts(key, element)) return sitesInTranslate(attribute, element);
  if (attribute === formNameOf(element)) return hasInterpolation(value) ? [] : [siteOf(value, line, { role: 'form' })];
  if (key === 'ngRepeat' || key === 'ngRepeatStart') return sitesInRepeat(attribute);
  // The block that `bp-if` makes takes the params, and reads them outside its own scope.
  const permit = key === 'bpIf' && attributeOf(element, 'bpParams');
  if (permit) return [siteOf(value, line), siteOf(permit.value, permit.line)];
  if (key === 'ngOptions') return sitesInOptions(attribute);
  if (key === 'ngModel') return [siteOf(value, line, { role: 'model' })];
  if (key === 'ngChange') return [siteOf(value, line, { role: 'handler', isLate: true })];
  if (key === 'ngInit' || handledEventOf(key)) return [siteOf(value, line, { role: 'handler' })];
  if (key === 'ngSwitch' || (key === 'on' && attributeOf(element, 'ngSwitch')))
    return [siteOf(value, line, { context: 'operand' })];
  if (key === 'uiSref') {
    const { computed, params } = stateLinkOf(value);
    return [...sitesInText(computed ?? '', line), ...(params ? [siteOf(params, line)] : [])];
  }
  // A limit is an expression, but is often written in braces as well.
  if (limitKeys.includes(key) && !isLiteralLimit(attribute) && !hasInterpolation(value)) return [siteOf(value, line)];
  const isBinding = !limitKeys.includes(key) && !key.endsWith('End') && (takesProgram(key) || otherBindings.test(key));
  return isBinding ? [siteOf(value, line)] : sitesInText(value, line);
}
