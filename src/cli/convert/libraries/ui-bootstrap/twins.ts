// Which uses of UI Bootstrap `borderpost/bootstrap` can take over.
import semver from 'semver';
import { attributeOf, elementsIn, hasInterpolation } from '../../../syntax/template/index.js';
import type { HtmlElement } from '../../../syntax/template/index.js';
import type { AppModules } from '../index.js';
import type { LibraryRefusal } from '../library.js';
import type { Twin } from '../twin.js';
import { containers } from './containers.js';
import { controls } from './controls.js';
import { popups } from './popups.js';
import { typeahead } from './typeahead.js';
import type { Widget, WidgetUse } from './widget.js';

const widgets = new Map(Object.entries({ ...popups, ...containers, ...controls, Typeahead: typeahead }));

const packages = ['angular-ui-bootstrap', 'angular-bootstrap', 'ui-bootstrap'];

const versionOf = ({ libraryUse }: AppModules): string | undefined =>
  packages.map((name) => semver.coerce(libraryUse?.versionOf(name))?.version).find(Boolean);

const isInstalled = (app: AppModules): boolean =>
  !!versionOf(app) || [...app.modules].some((name) => /^(ui\.bootstrap(\.|$)|angular-ui-bootstrap)/.test(name));

/** 0.14 brought the prefix, and since 1.0 a name without it does nothing. */
export function hasUnprefixedNames(app: AppModules): boolean {
  const version = versionOf(app);
  if (version) return semver.lt(version, '1.0.0');
  return isInstalled(app) && !app.libraryUse?.templates.some((keys) => keys.some((key) => /^uib[A-Z]/.test(key)));
}

const widgetNameOf = (key: string): string =>
  key.replace(/^uib(?=[A-Z])/, '').replace(/^./, (first) => first.toUpperCase());

/** An option that it reads as an expression, and that is no expression as it is written. */
function unreadableOption({ bindings }: Twin, { element, key }: WidgetUse): string | undefined {
  for (const { attribute, mode, expression } of bindings) {
    const given = attributeOf(element, attribute);
    if (!given || mode === 'text' || mode === 'dropped' || expression === 'true') continue;
    if (hasInterpolation(given.value)) return `{{ }} in ${given.name}`;
    if (!given.value.trim() && (attribute === key || attribute.endsWith('Enable'))) return `an empty ${given.name}`;
  }
  return undefined;
}

/** One of its members may stand in another template, from which it could not reach an Angular widget. */
function strayMember(
  { members = [] }: Widget,
  { element, key, keyOf }: WidgetUse,
  app: AppModules,
): string | undefined {
  const isApart = (member: string): boolean =>
    !!app.libraryUse?.templates.some((keys) => keys.includes(member) && !keys.includes(key));
  const bringsTemplate = (inner: HtmlElement): boolean =>
    [inner, ...inner.attributes].some(
      (one) => app.directives.has(one.key) || /^(ngInclude|ngTransclude|uiView)$/.test(one.key),
    );
  const stray = members.map(keyOf).find(isApart);
  return stray && [...elementsIn(element.children)].some(bringsTemplate)
    ? `content that may bring ${stray} from another template`
    : undefined;
}

export function twinOf(key: string, element: HtmlElement, app: AppModules): Twin | LibraryRefusal | undefined {
  const name = widgetNameOf(key);
  const widget = widgets.get(name);
  if (!widget || !isInstalled(app)) return undefined;
  const isPrefixed = key.startsWith('uib');
  // With no manifest, the spelling tells the age.
  const version = versionOf(app) ?? (isPrefixed ? undefined : '0.13.0');
  const use: WidgetUse = {
    element,
    key,
    keyOf: (other) => (isPrefixed ? `uib${other}` : other.replace(/^./, (first) => first.toLowerCase())),
    isBefore: (other) => !!version && semver.lt(version, other),
    isVersionKnown: !!version,
  };
  if (version && use.isBefore(widget.since)) return { code: 'library-version', detail: version };
  if (isPrefixed && use.isBefore('0.14.0')) return undefined;
  const change = app.libraryUse?.changeTo(key, widget.templates && `template/${widget.templates}/`);
  if (change) return { code: 'library-customised', detail: change };

  const own = widget.twin(use);
  const twin: Twin = {
    ...own,
    from: 'borderpost/bootstrap',
    members: own.members ?? widget.members?.map(use.keyOf),
    leads: !!own.attribute,
  };
  const option = element.attributes.find((one) => one.key === 'templateUrl' || widget.unsupported?.test(one.key));
  const detail =
    (element.key === key && !widget.mayBeTag ? 'its name as the tag, as before 2.0' : undefined) ??
    option?.name ??
    widget.obstacle?.(use) ??
    unreadableOption(twin, use) ??
    strayMember(widget, use, app);
  return detail ? { code: 'library-option', detail } : twin;
}
