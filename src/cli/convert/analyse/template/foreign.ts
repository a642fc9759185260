// Finds the directives on an element that have no translation.
import {
  attributeOf,
  dashed,
  directiveKey,
  htmlElements,
  isCoreDirective,
  isPlainAttribute,
  isPlainSvgAttribute,
  svgElements,
} from '../../../syntax/template/index.js';
import type { HtmlElement, HtmlText } from '../../../syntax/template/index.js';
import type { AppLibraries } from '../../libraries/index.js';
import { twinOfUse } from '../../libraries/mapped/directive.js';
import { plainTag } from '../../libraries/plain-tag.js';
import { noTwins } from '../../libraries/twin.js';
import type { Twin } from '../../libraries/twin.js';
import type { DirectiveFacts, TemplateApp } from '../../read/template-app.js';
import { causeOf } from '../../read/template-cause.js';
import type { IslandCause } from '../../read/template-cause.js';
import { isPluralSetting } from './ng-pluralize.js';
import { leavesContentAlone, mayActOn, readsAttribute, usesScope } from './own-directives.js';
import { isPlainTag, isUnclaimed } from './plain-markup.js';
import { hasDirective } from './structure.js';
import { isWrapper } from './wrapper.js';

export interface ForeignDirective extends IslandCause {
  /** It takes any content and never looks inside it. */
  container?: boolean;
  /** It may use any name on the scope. */
  open?: boolean;
  /** It may copy its element, and so comes before the element's `ng-if`. */
  multiplies?: boolean;
  /** It may look for certain children, and takes any attribute as a setting. */
  choosy?: boolean;
  /** Nothing is known of it. It stands on a wrapper, whose content it is taken to leave alone. */
  isPresumed?: boolean;
  /** For a library's directive that only adds behaviour: the keys of the attributes that it reads. */
  settings?: RegExp;
  /** For one of the app's own. */
  facts?: readonly DirectiveFacts[];
  /** What Angular runs in its place, unless something else keeps the element in AngularJS. */
  twin?: Twin;
}

export interface KnownDirectives {
  app: TemplateApp;
  libraries: AppLibraries;
}

const translated =
  /^(uiView|uiSref|uiSrefActive(Eq)?|uiSrefOpts|uiState(Params|Opts)?|bp(If|Else|Show|Enable|Permit|Link|SignOut|Params|Strategy))$/;

function coreIslandOf(key: string, written: string): ForeignDirective | undefined {
  if (key === 'ngController') return { ...causeOf(written, 'ng-controller'), container: true, open: true };
  return key === 'ngInclude' ? { ...causeOf(written, 'ng-include'), open: true } : undefined;
}

const factsFor = (app: TemplateApp, key: string, letter: string): DirectiveFacts[] =>
  (app.directives.get(key) ?? []).filter(({ restrict }) => restrict.includes(letter));

export function isCommentDirective({ value }: HtmlText, app: TemplateApp): boolean {
  const name = /^\s*directive:\s*([\w-]+)/.exec(value)?.[1];
  return !!name && (!app.directives.has(directiveKey(name)) || factsFor(app, directiveKey(name), 'M').length > 0);
}

/** The keys of the elements that these directives transclude by name. */
export const namedSlotsOf = (directives: ForeignDirective[]): string[] =>
  directives
    .flatMap(({ facts }) => facts ?? [])
    .flatMap(({ transclude }) => (typeof transclude === 'object' ? Object.values(transclude) : []))
    .map((name) => name.replace('?', ''));

function recogniseLegacy(
  written: string,
  letter: 'E' | 'A' | 'C',
  element: HtmlElement,
  { app, libraries }: KnownDirectives,
): ForeignDirective | undefined {
  const key = directiveKey(written);
  const facts = factsFor(app, key, letter).filter((one) => letter !== 'E' || mayActOn(one, element));
  if (facts.length) {
    return {
      ...causeOf(written, 'own-directive', written),
      container: facts.every(leavesContentAlone),
      open: facts.some(usesScope),
      multiplies: facts.some(({ transclude }) => transclude === 'element'),
      facts,
    };
  }
  const core = coreIslandOf(key, written);
  const family = core || letter === 'C' ? undefined : libraries.familyOf(key);
  if (!family) return core;
  return {
    ...causeOf(written, 'library-directive', written, family.library, family.replacement),
    container: family.containers.test(key),
    open: family.open?.test(key),
    multiplies: /Repeat$/.test(key),
    choosy: !family.isUnprefixed,
    settings: family.behaviours?.find(({ keys }) => keys.test(key))?.settings,
  };
}

const unknown = (written: string, value = ''): ForeignDirective => ({
  ...causeOf(written, 'unknown-directive', written),
  open: true,
  multiplies: /^\s*(\(.*\)|[$\w]+)\s+in\s/.test(value),
});

const isPlainClass = (written: string, element: HtmlElement): boolean =>
  written === dashed(directiveKey(written)) && !/[:{]/.test(attributeOf(element, 'class')?.value ?? '');

function recogniseMapped(
  written: string,
  element: HtmlElement,
  directive: ForeignDirective,
  known: KnownDirectives,
): ForeignDirective | undefined {
  const { app, libraries } = known;
  const mapping = app.mappings?.get(directiveKey(written));
  if (!mapping || element.namespace !== 'html' || !app.twinOf?.({ usedAs: 'directive', name: directiveKey(written) }))
    return undefined;
  const twin = twinOfUse(mapping, {
    element,
    isDirective: (key) =>
      app.directives.has(key) ||
      !!app.mappings?.has(key) ||
      isTranslated(key, element, known) ||
      (!!libraries.familyOf(key) &&
        libraries.familyOf(key)?.library !== libraries.familyOf(directiveKey(written))?.library),
    isRead: (key) =>
      key !== directiveKey(written) &&
      !isCoreDirective(key) &&
      !!directive.facts?.some((one) => readsAttribute(one, key)),
  });
  return 'unmapped' in twin
    ? { ...directive, ...causeOf(written, 'mapping-incomplete', written, twin.unmapped) }
    : { ...directive, twin };
}

function withLibraryTwin(
  directive: ForeignDirective,
  element: HtmlElement,
  { app, libraries }: KnownDirectives,
): ForeignDirective {
  const { written } = directive;
  const found = (app.twinOf ?? noTwins) === noTwins ? undefined : libraries.twinOf(directiveKey(written), element);
  if (!found) return directive;
  return 'code' in found
    ? { ...directive, ...causeOf(written, found.code, written, found.detail) }
    : { ...directive, twin: found };
}

/** A library's settings may be named as its directives are, as `tooltip-placement` is. */
function withoutSettings(directives: (ForeignDirective | undefined)[]): (ForeignDirective | undefined)[] {
  const isBound = (key: string): boolean =>
    directives.some((one) => one?.twin?.bindings.some(({ attribute }) => attribute === key));
  return directives.map((one) =>
    one?.code === 'library-directive' && !one.twin && isBound(directiveKey(one.written)) ? undefined : one,
  );
}

/** A component of the kit's extras, where it has a twin. */
function recogniseOfKit(written: string, letter: string, { app }: KnownDirectives): ForeignDirective | undefined {
  const name = directiveKey(written);
  const hasTwin = letter === 'E' && /^bp[A-Z]/.test(name) && app.twinOf?.({ usedAs: 'directive', name });
  return hasTwin ? causeOf(written, 'unknown-directive', written) : undefined;
}

function recognise(
  written: string,
  letter: 'E' | 'A' | 'C',
  element: HtmlElement,
  known: KnownDirectives,
): ForeignDirective | undefined {
  const directive = recogniseLegacy(written, letter, element, known) ?? recogniseOfKit(written, letter, known);
  if (
    letter !== 'C' &&
    known.app.mappings?.has(directiveKey(written)) &&
    (directive || !known.app.directives.has(directiveKey(written)))
  )
    return recogniseMapped(written, element, directive ?? unknown(written), known) ?? directive;
  const mayHaveTwin = !!directive && element.namespace === 'html';
  const twin = mayHaveTwin ? known.app.twinOf?.({ usedAs: 'directive', name: directiveKey(written) }) : undefined;
  if (mayHaveTwin && !twin && directive.code === 'library-directive') return withLibraryTwin(directive, element, known);
  // Angular matches only a class that is written out, and takes no value from it.
  const isMatched = letter !== 'C' || (twin?.matchesClass && isPlainClass(written, element));
  return directive && twin && isMatched ? { ...directive, twin } : directive;
}

function isTranslated(key: string, element: HtmlElement, { app, libraries }: KnownDirectives): boolean {
  if (key.startsWith('ngMessage')) return app.modules.has('ngMessages') && !key.endsWith('Include');
  return (
    isCoreDirective(key) ||
    translated.test(key) ||
    libraries.converts(key, element) ||
    (key === 'autoscroll' && hasDirective(element, 'uiView')) ||
    (key === 'ngTranscludeSlot' && hasDirective(element, 'ngTransclude')) ||
    (key === 'when' && !!attributeOf(element, 'ngMessage')?.implied) ||
    isPluralSetting(key, element) ||
    (key === 'on' && !!attributeOf(element, 'ngSwitch'))
  );
}

function ofName(
  element: HtmlElement,
  onParent: ForeignDirective[],
  known: KnownDirectives,
): ForeignDirective | undefined {
  const { name, key, namespace } = element;
  const directive = recognise(name, 'E', element, known);
  if (directive || key === 'uiView') return directive;
  if (namespace === 'html' ? htmlElements.has(name) : namespace === 'svg' && svgElements.has(name)) return undefined;
  const slots = onParent.find((one) => Object.hasOwn(one.twin?.slots ?? {}, key))?.twin?.slots;
  const twin = key === 'ngTransclude' && known.app.transclusion ? plainTag : slots?.[key];
  if (twin) return { ...causeOf(name, 'nonstandard-element', name), container: true, twin };
  if (namedSlotsOf(onParent).includes(key)) return { ...causeOf(name, 'nonstandard-element', name), container: true };
  if (isPlainTag(element, known.libraries)) return undefined;
  return /^(script|style|link|meta|template)$/.test(name) ? causeOf(name, 'unrendered-element', name) : unknown(name);
}

function ofClasses(element: HtmlElement, known: KnownDirectives): ForeignDirective[] {
  const names = attributeOf(element, 'class')?.value.match(/[\w-]+:?/g) ?? [];
  return names.flatMap((token) => {
    const name = token.replace(':', '');
    const isCore = name === 'ui-view' || (token.endsWith(':') && isCoreDirective(directiveKey(name)));
    return recognise(name, 'C', element, known) ?? (isCore ? unknown(name) : []);
  });
}

export function findForeign(
  element: HtmlElement,
  onParent: ForeignDirective[],
  known: KnownDirectives,
): ForeignDirective[] {
  const { libraries } = known;
  const named = ofName(element, onParent, known);
  const attributes = element.attributes.filter((attribute) => !libraries.classFor(attribute));
  const recognised = withoutSettings(attributes.map(({ name }) => recognise(name, 'A', element, known)));
  const found = [named ?? [], ofClasses(element, known), recognised.flatMap((one) => one ?? [])].flat();
  // The other attributes of a library's directive are taken to be its settings.
  const takesAny =
    found.some(({ choosy, twin }) => choosy && !twin) || (!!named && !named.facts && !named.container && !named.twin);
  const isSetting = (key: string): boolean =>
    takesAny ||
    found.some(
      ({ written, facts, twin }) =>
        twin?.bindings.some(({ attribute }) => attribute === key) ||
        key.startsWith(directiveKey(written)) ||
        facts?.some((one) => readsAttribute(one, key)),
    );

  // A directive beside it may read any attribute as an expression.
  const isUnread = found.every(
    ({ twin, facts }) => twin || facts?.every((one) => one.behaviour?.readsUnknownAttributes === false),
  );

  const strangers = attributes.filter(({ name, key, value }, index) => {
    if (recognised[index] || isTranslated(key, element, known) || libraries.isPlainData(name)) return false;
    if (isUnread && isUnclaimed(key, libraries)) return false;
    if (key === 'translate') return !/^(yes|no)$/.test(value);
    if (isPlainAttribute(name) || (element.namespace === 'svg' && isPlainSvgAttribute(name))) return false;
    return unknown(name, value).multiplies || !isSetting(key);
  });
  const presumed = isWrapper(element) && { container: true, isPresumed: true };
  return [...found, ...strangers.map(({ name, value }) => ({ ...unknown(name, value), ...presumed }))];
}
