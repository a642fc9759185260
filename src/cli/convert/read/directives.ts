import { behaviourOf } from './directive-behaviour.js';
import { includeLookupOf } from './includes/included-templates.js';
import { ownFiltersOf } from './filters.js';
import { libraryClaimsOf } from './library-claims.js';
import { libraryUseOf } from './library-use.js';
import { linkGuardsOf } from './link-guards.js';
import type { App } from '../../model/app.js';
import { isCoreDirective } from '../../syntax/template/index.js';
import { perApp } from '../../model/per-app.js';
import { mappingsOf } from './mappings.js';
import { animatedMarksOf } from './style-sheets.js';
import type { DirectiveFacts, TemplateApp } from './template-app.js';
import { reachesInAttribute } from '../../model/scope-reaches.js';

/** An app with a bundler requires a module by what its package exports. */
const moduleOfPackage = new Map([
  ['angular-aria', 'ngAria'],
  ['angular-material', 'ngMaterial'],
  ['angular-messages', 'ngMessages'],
  ['angular-sanitize', 'ngSanitize'],
  ['angular-translate', 'pascalprecht.translate'],
]);

const unknownFacts: DirectiveFacts = {
  restrict: 'EA',
  scope: 'shared',
  bindings: {},
  require: [],
  transclude: false,
  hasTemplate: false,
  hasController: false,
};

/** A translation would leave out what the app has added to these, so they count as its own. */
const decoratedCoreDirectivesOf = ({ registrations }: App): string[] =>
  registrations
    .flatMap(({ kind, name }) => (kind === 'decorator' && /^(.+)Directive$/.exec(name)?.[1]) || [])
    .filter(
      (key) => isCoreDirective(key) || /^(a|form|input|option|select|textarea|ui(Sref\w*|State|View))$/.test(key),
    );

/** What the template converter needs to know of the app. */
export const templateAppOf = perApp((app): TemplateApp => {
  const directives = new Map<string, DirectiveFacts[]>();
  for (const registration of app.registrations) {
    const { directive, name } = registration;
    if (!directive) continue;
    const { restrict, scope, bindings, require, transclude, keys } = directive;
    const hasTemplate = keys.has('template') || keys.has('templateUrl');
    const facts = {
      restrict,
      scope,
      bindings,
      require,
      transclude,
      hasTemplate,
      priority: Number(keys.get('priority')?.value) || 0,
      hasController: !!directive.controller,
      behaviour: behaviourOf(app, directive, registration.injectable?.node),
      guards: linkGuardsOf(app, directive),
    };
    directives.set(name, [...(directives.get(name) ?? []), facts]);
  }
  for (const name of decoratedCoreDirectivesOf(app))
    directives.set(name, [...(directives.get(name) ?? []), unknownFacts]);
  // These two change only the markup that names them, so to have them installed is proof enough.
  const installed = ['angular-messages', 'angular-translate'].filter((name) => app.libraries.has(name));
  const required = [...app.modules.flatMap(({ requires }) => requires), ...installed];
  const modules = new Set(required.map((name) => moduleOfPackage.get(name) ?? name));
  const hasGaps =
    app.modules.some(({ partial }) => partial) ||
    app.unresolved.some(({ kind }) => kind === 'registration' || kind === 'file');
  const isOwn = (name: string): boolean => app.modules.some((module) => module.name === name);
  const libraryModules = hasGaps
    ? undefined
    : app.modules.flatMap(({ requires }) => requires).filter((name) => !isOwn(name));
  return {
    directives,
    modules,
    libraryModules,
    libraryMayClaim: libraryModules && libraryClaimsOf(app, libraryModules),
    libraryUse: libraryUseOf(app),
    mappings: mappingsOf(app).directives,
    ownFilters: new Set([...ownFiltersOf(app).keys(), ...mappingsOf(app).filters.keys()]),
    animatedMarks: modules.has('ngAnimate') || modules.has('angular-animate') ? animatedMarksOf(app) : undefined,
    includes: includeLookupOf(app),
    asksForScope: (attribute) => reachesInAttribute(attribute).some(({ way }) => way === 'scope'),
    oldJQuery: /^([12]\.|3\.[0-4]\b)/.test(app.libraries.get('jquery')?.version ?? ''),
  };
});
