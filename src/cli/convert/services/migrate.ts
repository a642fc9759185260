// Works out all that `migrate --service` changes, and writes nothing.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { diagnose, withoutRepeats } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { App } from '../../model/app.js';
import type { OnProgress } from '../../progress.js';
import type { AngularSide } from '../../setup/angular-side.js';
import type { FileChange } from '../../workspace/changes.js';
import type { FileFilters } from '../../workspace/find-files.js';
import { byText } from '../../workspace/lines.js';
import type { Place } from '../../workspace/lines.js';
import { runsCode } from '../analyse/dead-code.js';
import { isNeededToConfigure, usersOfService } from '../analyse/service-users.js';
import type { ServiceUsers } from '../analyse/service-users.js';
import { distinctTies, tiesOfCode } from '../decide/ties.js';
import type { Tie } from '../decide/ties.js';
import { configWithAliases } from '../emit/aliases.js';
import { loadAngularFirst } from '../emit/angular-first.js';
import type { AngularFirst } from '../emit/angular-first.js';
import { waitForAngular } from '../emit/angular-wait.js';
import type { ServiceDraft } from '../emit/service-draft.js';
import { listServices } from '../emit/service-list.js';
import type { TwinLookup } from '../libraries/twin.js';
import { movedServicesOf } from '../read/moved-services.js';
import { isData, servicesOf } from '../read/services.js';
import type { ServiceKind, ServiceSource } from '../read/services.js';
import { writtenSideOf } from '../ties/written.js';
import { draftService } from './draft.js';
import type { WrittenService } from './generate.js';
import { editLegacyCode } from './legacy-edits.js';
import type { LegacyEdits } from './legacy-edits.js';
import { layersOf } from './order.js';

export interface MigratedService extends Place {
  kind: ServiceKind;
  name: string;
  result: 'converted' | 'blocked';
  /** It had moved before this run, and was left as it is. */
  unchanged: boolean;
  /** Its new file, by absolute path. */
  files: string[];
  blockers: Diagnostic[];
  /** What it still needs of AngularJS. */
  ties: Tie[];
  warnings: Diagnostic[];
  /** The states that wait for Angular because of it. */
  states: string[];
  /** The app's start needs it, so the first screen loads Angular. */
  loadsAngularFirst: boolean;
}

export interface ServiceMigration {
  /** Each after those that it injects. */
  services: MigratedService[];
  changes: FileChange[];
}

export interface ServiceOptions extends FileFilters {
  /** The page loads the Angular side before AngularJS starts, in a way that the command cannot see. */
  angularFirst?: boolean;
  /** For the dialogs that they open. */
  twinOf?: TwinLookup;
}

/** Data that AngularJS may need before Angular runs keeps its registration, so that it delays nothing. */
export const staysRegistered = (app: App, source: ServiceSource, { early, isUsed }: ServiceUsers): boolean =>
  isData(source) &&
  !servicesOf(app).some(({ kind, name }) => kind === 'decorator' && name === source.name) &&
  (!!early || !isUsed || isNeededToConfigure(app, source.name) || (!!source.recipe && runsCode(source.recipe)));

const resultOf = ({ kind, name, file, line }: ServiceSource, blockers: Diagnostic[] = []): MigratedService => ({
  kind,
  name,
  result: blockers.length ? 'blocked' : 'converted',
  file,
  line,
  unchanged: false,
  files: [],
  blockers: withoutRepeats(blockers),
  ties: [],
  warnings: [],
  states: [],
  loadsAngularFirst: false,
});

function tiesOf(app: App, { draft: { source, plan, freeVariables }, legacy }: WrittenService): Tie[] {
  const injections = [source.injectable, source.getter].flatMap((one) => one?.injections ?? []);
  const placeOf = (name: string): Place => injections.find((one) => one.name === name) ?? source;
  return distinctTies([
    ...[...legacy].map((name) => ({ ...diagnose('tie-service', placeOf(name), name), name })),
    // Those do not know what moves in this run.
    ...tiesOfCode(app, plan, freeVariables).filter(({ code }) => code !== 'tie-service'),
  ]);
}

function asWritten(app: App, source: ServiceSource): MigratedService {
  const files = [movedServicesOf(app).get(source.name)?.from ?? ''].filter(path.isAbsolute);
  return { ...resultOf(source), unchanged: true, ties: writtenSideOf(app).tiesOf(files) };
}

function describe(
  app: App,
  written: WrittenService,
  users: ServiceUsers,
  stays: boolean,
  edits: LegacyEdits,
): MigratedService {
  const { source, shape, warnings: ofCode } = written.draft;
  const { name } = source;
  const early = stays ? undefined : users.early;
  const [code] = shape.roots;
  const warnings = [
    early && diagnose('service-loads-angular-first', early, early.role),
    stays && diagnose('service-kept-for-start', source, name),
    !stays && !users.isUsed && diagnose('service-has-no-user', source, name),
    source.kind === 'provider' && diagnose('provider-settings-moved', source, `${name}Provider`),
    !stays && !!code && edits.isLeft(code) && diagnose('service-source-left', code, name),
  ].filter((one) => !!one);
  return {
    ...resultOf(source),
    files: [written.token.from],
    ties: tiesOf(app, written),
    warnings: withoutRepeats([...warnings, ...ofCode, ...written.warnings]),
    states: stays ? [] : [...new Set(users.states.map((state) => state.name))].sort(byText),
    loadsAngularFirst: !!early,
  };
}

/** `sources` come from `servicesNamed` or `servicesOf`. */
export async function planServices(
  app: App,
  side: AngularSide,
  sources: ServiceSource[],
  options: ServiceOptions,
  onProgress: OnProgress,
): Promise<ServiceMigration> {
  const isDone = ({ kind, name }: ServiceSource): boolean => kind !== 'decorator' && movedServicesOf(app).has(name);
  const { layers, circular } = layersOf(
    app,
    sources.filter((source) => !isDone(source)),
  );
  const users = new Map(layers.flat().map((source) => [source, usersOfService(app, source)]));
  const usersOf = (source: ServiceSource): ServiceUsers => users.get(source) as ServiceUsers;
  const stays = (source: ServiceSource): boolean => staysRegistered(app, source, usersOf(source));
  const isEarly = (source: ServiceSource): boolean => !!usersOf(source).early && !stays(source);
  // A dry run may come before `init`, and there is then no setting to follow.
  const isSettled = options.angularFirst || !existsSync(side.entry);
  const first: AngularFirst | undefined =
    isSettled || !layers.flat().some(isEarly) ? { pages: [], scripts: [] } : loadAngularFirst(app, side, options);

  const refused = new Map(circular.map((source) => [source, [diagnose('service-in-cycle', source, source.name)]]));
  function draftsOf(source: ServiceSource): ServiceDraft[][] {
    const { drafts, blockers } = draftService(app, source, side.sharesBundle, options.twinOf);
    const { early } = usersOf(source);
    if (!first && early && isEarly(source)) blockers.push(diagnose('service-needs-page', early, early.role));
    if (blockers.length) refused.set(source, blockers);
    return blockers.length ? [] : [drafts];
  }
  const drafted = layers.map((layer) => layer.flatMap(draftsOf));
  // Loaded here because TypeScript takes a second to start.
  const generated = await (await import('./generate.js')).generateServices(app, side, drafted, onProgress);
  const written = [...generated.written.values()];

  const leaving = written.map(({ draft }) => draft).filter(({ source }) => !stays(source));
  const start = leaving.some(({ source }) => isEarly(source)) ? first : undefined;
  const waiting = new Set(leaving.flatMap(({ source }) => usersOf(source).states.map(({ name }) => name)));
  const wait = waiting.size && !start && !isSettled ? [waitForAngular(app, [...waiting].sort(byText))] : [];
  const edits = editLegacyCode(app, leaving, [...wait, ...(start?.scripts ?? [])]);

  const services = [...layers.flat(), ...circular].map((source) => {
    const found = generated.written.get(source);
    if (found) return describe(app, found, usersOf(source), stays(source), edits);
    return resultOf(source, refused.get(source) ?? generated.refused.get(source));
  });
  return {
    services: [...sources.filter(isDone).map((source) => asWritten(app, source)), ...services],
    changes: [
      ...written.map(({ token, text }) => ({ file: token.from, text })),
      ...generated.changes,
      ...(await listServices(side, generated.moved)),
      ...configWithAliases(side, new Map(written.flatMap(({ draft }) => [...draft.freeVariables.aliases]))),
      ...edits.changes,
      ...(start?.pages ?? []),
    ],
  };
}
