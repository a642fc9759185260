// The twin of one of the app's filters: a token for its function, and a pipe that runs that as AngularJS would.
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { App, Registration } from '../../model/app.js';
import { quoted } from '../../syntax/names.js';
import { isFunctionNode } from '../../syntax/scope.js';
import { placeOf } from '../../syntax/script.js';
import { effectOfFilter, stateOfFilter } from '../analyse/filter-state.js';
import { filterGivesPrimitive } from '../analyse/results.js';
import { filterInjectionsOf, tokensOf } from '../decide/filter-injections.js';
import type { ModuleWriter } from '../emit/module-writer.js';
import type { ServiceDraft } from '../emit/service-draft.js';
import { serviceSource } from '../emit/service-file.js';
import { filterTokenOf } from '../libraries/filter-token.js';
import { runtimeModule } from '../lower/lowering.js';
import { tiesOfCode, withoutFilters } from '../decide/ties.js';
import { ownFiltersOf } from '../read/filters.js';
import type { ServiceSource } from '../read/services.js';
import { draftToken } from '../services/draft.js';
import type { PartKind } from './part-kind.js';

/** To AngularJS, a filter is a factory with a longer name. */
const asService = (registration: Registration): ServiceSource => ({
  ...registration,
  kind: 'factory',
  name: `${registration.name}Filter`,
});

function obstacleTo(app: App, name: string, { source, freeVariables }: ServiceDraft): Diagnostic | undefined {
  const factory = source.injectable?.node;
  if (!factory || !isFunctionNode(factory)) return diagnose('filter-unreadable', source, name);
  const state = stateOfFilter(factory, freeVariables.code);
  if (state) return diagnose('filter-keeps-state', placeOf(state.declaration), name, state.name);
  const effect = effectOfFilter(app, factory);
  return effect && diagnose('filter-starts-work', placeOf(effect), name);
}

function printPipe(name: string, className: string, token: string, { use }: ModuleWriter): string {
  const core = (imported: string): string => use(imported, '@angular/core');
  core('type PipeTransform');
  return `@${core('Pipe')}({ name: ${quoted(name)}, pure: false })
    export class ${className} extends ${use('BpFilterPipe', runtimeModule)} implements PipeTransform {
      protected readonly filter = ${core('inject')}(${token});
    }`;
}

export const filterKind: PartKind = ({ usedAs, name }, { app, sharesBundle, twinOf, filesBeside }) => {
  const all = (usedAs === 'filter' && ownFiltersOf(app).get(name)) || [];
  const registration = all.find(({ kind }) => kind === 'filter');
  if (!registration) return undefined;
  const head = { kind: 'filter', place: registration };
  const other = all.find((one) => one !== registration);
  if (other) return { ...head, blockers: [diagnose('part-declared-twice', other, name)] };
  if (!registration.injectable) return { ...head, blockers: [diagnose('filter-unreadable', registration, name)] };

  const draft = draftToken(app, asService(registration), sharesBundle);
  const { shape, freeVariables, warnings } = draft;
  const blockers = [obstacleTo(app, name, draft) ?? [], draft.blockers].flat();
  if (blockers.length) return { ...head, blockers };
  const injects = registration.injectable.injections.map((one) => one.name);
  const filters = filterInjectionsOf(app, [...shape.roots, ...freeVariables.code], injects, twinOf);
  const files = filesBeside(registration.file, name, 'pipe');
  const factory = registration.injectable.node;
  const result = isFunctionNode(factory) && filterGivesPrimitive(factory) && { givesPrimitive: true };
  const twin = { className: files.className, from: files.component, pipe: name, ...result, bindings: [] };
  const token = filterTokenOf(twin);
  return {
    ...head,
    ...{ twin, files, freeVariables, warnings },
    code: shape.roots,
    ties: withoutFilters(tiesOfCode(app, draft.plan, freeVariables), filters),
    injects: injects.filter((one) => !filters.has(one)),
    imports: tokensOf(filters).map(({ from }) => from),
    print: ({ tokens, types }) =>
      serviceSource({ ...draft, filters }, token, tokens.referTo, types, (module) => [
        printPipe(name, twin.className, token.name, module),
      ]),
  };
};
