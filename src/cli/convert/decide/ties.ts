// Lists what a converted class still needs AngularJS for.
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { App } from '../../model/app.js';
import { textOf } from '../../syntax/script.js';
import { coreFilters } from '../../syntax/template/index.js';
import type { Place } from '../../workspace/lines.js';
import { remainingUsesOfAngular } from '../analyse/angular-functions.js';
import { injectedInto } from '../analyse/base-class.js';
import type { FreeVariables } from '../analyse/free-variables.js';
import type { TwinLookup } from '../libraries/twin.js';
import { literalTextOf } from '../read/directive-element.js';
import { isSentBySuccessor } from '../read/successors.js';
import { legacyUsesOfBuiltIns } from './built-in-services.js';
import { membersOf } from './class-plan.js';
import type { ClassPlan } from './class-plan.js';
import type { FilterInjections } from './filter-injections.js';
import { injectionOf } from './injections.js';
import { isScopeReached } from './outside-use.js';
import { isLegacyScopeUse, isRootMember, keptCodeOf, scopeUsesOf } from './scope-uses.js';
import type { TemplateFacts } from './template/facts.js';
import { tie } from './tie.js';

/** Something that needs AngularJS. `name` is the directive, service, filter, event or piece of code. */
export interface Tie extends Diagnostic {
  name: string;
}

export const distinctTies = (ties: Tie[]): Tie[] => [
  ...new Map(ties.map((one) => [[one.code, one.name, one.file, one.line].join(' '), one])).values(),
];

/** The app's filters that code injects are no ties once they have twins. */
export const withoutFilters = (ties: Tie[], filters: FilterInjections): Tie[] =>
  ties.filter(({ code, name }) => code !== 'tie-service' || !filters.has(name));

export function tiesOfCode(
  app: App,
  plan: ClassPlan,
  { code, imports, requests, globals, dialogs }: FreeVariables,
): Tie[] {
  const { source, shape, base } = plan.controller;
  const start = shape.roots[0] ?? source.template;
  const { ties, legacyEvents } = scopeUsesOf(plan);
  const services = membersOf(plan).flatMap((member) => {
    const { kind, source: name = member.name, node = start, requires } = member;
    const isFree = isRootMember(plan, member) || requires || /^\$(element|attrs)$/.test(name) || injectionOf(app, name);
    return kind === 'service' && !isFree ? tie('tie-service', node, name) : [];
  });
  const ofBase = (base ? injectedInto(base) : []).flatMap((name = '') => {
    if (name === '$scope') return tie('tie-scope', start, name);
    if (!source.component && source.resolves.has(name)) return tie('tie-scope', start, `$resolve.${name}`);
    return injectionOf(app, name) ? [] : tie('tie-service', start, name);
  });
  const fromLoader = [
    ...globals.map(({ path }) => path),
    ...[...requests.values()].flatMap((one) => ('code' in one ? one.code : [])),
  ].filter((value) => /^requirejs\b/.test(value));
  const imported = globals.filter(({ path }) => /^(window\.)?angular$/.test(path));
  return [
    ...services,
    ...ofBase,
    ...dialogs.ties,
    ...dialogs.opened
      .flatMap(({ injected }) => injected)
      .flatMap(({ property, services }) =>
        services.flatMap((name) => (injectionOf(app, name) ? [] : tie('tie-service', property, name))),
      ),
    ...legacyUsesOfBuiltIns(app, [...keptCodeOf(plan), ...code]).map(({ node, name }) =>
      tie('tie-service', node, name),
    ),
    ...fromLoader.map((name) => tie('tie-global', start, name)),
    ...(imports.some(({ imported }) => imported === 'cachedTemplate')
      ? [tie('tie-service', start, '$templateCache')]
      : []),
    ...ties.map(({ node }) => tie('tie-scope', node, textOf(node))),
    ...(plan.exposure.scopeName ? [tie('tie-scope', start, `this.${plan.exposure.scopeName}`)] : []),
    ...legacyEvents
      .map((node) => tie('tie-event', node, literalTextOf(node) as string))
      .filter(({ name }) => !isSentBySuccessor(app, name)),
    ...remainingUsesOfAngular([...keptCodeOf(plan), ...shape.statics, ...code]).map((node) =>
      tie('tie-global', node, textOf(node)),
    ),
    ...imported.map(({ name, key }) => tie('tie-global', start, key ? `angular.${key}` : name)),
  ];
}

export interface TiedTemplate extends Pick<TemplateFacts, 'uses' | 'islands'> {
  imports: { name: string }[];
}

export function tiesOfTemplate(plan: ClassPlan, { uses, islands, imports }: TiedTemplate, twinOf?: TwinLookup): Tie[] {
  const { template, requiredAs } = plan.controller.source;
  const has = (helper: string): boolean => imports.some(({ name }) => name === helper);
  const placeOf = ({ file = template.file, line }: { file?: string; line: number }): Place => ({ file, line });
  const templates = new Set([template]);
  for (const { includes } of templates) for (const included of includes) templates.add(included.template ?? template);
  const filters = [...(has('BpFilter') ? templates : [])]
    .flatMap((one) => one.filters)
    .filter(
      ({ name, registration }) =>
        (registration || !(coreFilters.has(name) || name === 'linky')) && !twinOf?.({ usedAs: 'filter', name }),
    );
  const isReached = !!requiredAs || isScopeReached(plan.controller, uses);
  return [
    ...islands.map((island) => tie('tie-island', placeOf(island), island.causes.join(', ') || island.name)),
    ...filters.map((filter) => tie('tie-filter', filter, filter.name)),
    ...(has('BpTranslate') && !twinOf?.({ usedAs: 'filter', name: 'translate' })
      ? [tie('tie-service', template, '$translate')]
      : []),
    ...uses.filter(isLegacyScopeUse).map((use) => tie('tie-scope', placeOf(use), use.name)),
    ...(isReached ? [tie('tie-scope', template, requiredAs ? `require: '${requiredAs}'` : 'element.scope()')] : []),
  ];
}
