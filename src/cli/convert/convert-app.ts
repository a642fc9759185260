// Converts all that is left of an app, step by step, in a copy that it may write to.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { App } from '../model/app.js';
import { scanApp } from '../model/scan-app.js';
import type { OnProgress } from '../progress.js';
import { findAngularSide } from '../setup/angular-side.js';
import { readPage } from '../setup/pages.js';
import type { Page } from '../setup/pages.js';
import { bindingsIn } from '../syntax/scope.js';
import { parseScript } from '../syntax/script.js';
import { dottedNameOf } from '../syntax/variables.js';
import { applyChanges } from '../workspace/changes.js';
import { sideFolderName } from '../workspace/project.js';
import { readTextFile } from '../workspace/text-file.js';
import type { WorkingCopy } from '../workspace/working-copy.js';
import { findStart, inOrder, tiesOfScreen } from './app-ties.js';
import type { AppOptions } from './app-ties.js';
import { angularSideOf } from './assess.js';
import { buildOptionsOf } from './check/build-options.js';
import { createChecker } from './check/checker.js';
import { checkScreens } from './check/screens.js';
import type { Subject } from './check/subject.js';
import { injectionOf } from './decide/injections.js';
import type { Tie } from './decide/ties.js';
import { documentOf } from './exit/document.js';
import type { PlainDocument } from './exit/document.js';
import { twinsOfExtras } from './exit/extras.js';
import { gather, lastingTies, resolveFile } from './exit/gather.js';
import type { Gathered } from './exit/gather.js';
import { registerAsServices, runBlocksOf } from './exit/run-blocks.js';
import { planStartUp, readEntry } from './exit/start-up.js';
import type { StartUp, StartUpContext } from './exit/start-up.js';
import { asTies, tie } from './decide/tie.js';
import { opensDialog, planDialogsOfServices, planDialogsOfStates, writtenDialogsOf } from './migrate-dialogs.js';
import { planMigration, statesToMigrate } from './migrate.js';
import type { MigratedScreen } from './migrate.js';
import type { TokenImport } from './read/moved-services.js';
import { mappingsOf } from './read/mappings.js';
import { readPageRegion } from './read/page.js';
import { servicesOf } from './read/services.js';
import { assumeSuccessors } from './read/successors.js';
import { planServices } from './services/migrate.js';
import { WrittenSide, writtenSideOf } from './ties/written.js';

export interface ConvertedApp {
  /** Their places are in the source, from the app's folder. */
  ties: Tie[];
  warnings: Diagnostic[];
  /** It is there only if there are no ties. Its paths are in the copy. */
  result?: {
    app: App;
    page: Page;
    document: PlainDocument;
    pageClass: TokenImport;
    startUp: StartUp;
    gathered: Gathered;
  };
}

/** Warnings about the hybrid, which an app without AngularJS is past. */
const ofHybrid = /^(service-(loads-angular-first|kept-for-start|has-no-user|source-left)|provider-settings-moved)$/;

/** With no package of its own, the side may import anything of the app's. */
function prepareSide(copy: WorkingCopy, dir: string): void {
  const entry = findAngularSide(dir)?.entry ?? path.join(copy.root, sideFolderName, 'index.ts');
  const home = path.dirname(entry);
  if (path.basename(home) === sideFolderName) rmSync(path.join(home, 'package.json'), { force: true });
  if (existsSync(entry)) return;
  mkdirSync(home, { recursive: true });
  writeFileSync(
    entry,
    "import { angularSide } from 'borderpost/angular';\n\nexport default angularSide({ providers: [] });\n",
  );
}

/** The parts that earlier screens may still have islands for. */
function partsToAdopt(app: App): string[] {
  const written = writtenSideOf(app);
  const isNeeded = written.tiesIn(written.files).some(({ code }) => code === 'tie-island' || code === 'tie-filter');
  const uses = app.templates.flatMap(({ directives, filters }) => [...directives, ...filters]);
  const names = uses
    .filter(({ name, registration }) => registration ?? twinsOfExtras(app)({ usedAs: 'directive', name }))
    .map(({ name }) => name);
  return isNeeded ? [...new Set(names)] : [];
}

/** The class that `migrate --page` has written. */
function migratedPageOf(app: App): TokenImport | undefined {
  const { side } = angularSideOf(app);
  const entry = readEntry(app, side);
  const given = entry?.calls.find(({ callee }) => dottedNameOf(callee) === 'pageToken')?.arguments[0];
  const name = given && dottedNameOf(given);
  const statement = entry?.ast.program.body.find(
    (one) => one.type === 'ImportDeclaration' && one.specifiers.some(({ local }) => local.name === name),
  );
  const from =
    statement?.type === 'ImportDeclaration' &&
    resolveFile(path.resolve(path.dirname(side.entry), statement.source.value));
  return name && from ? { name, from } : undefined;
}

function classIn(file: string): TokenImport {
  const { ast } = parseScript(file, readTextFile(file));
  const classes = [...bindingsIn(ast.program).values()].filter(
    ({ declaration }) => declaration.type === 'ClassDeclaration',
  );
  return { name: classes.at(-1)?.name ?? '', from: file };
}

/** Writes the files that start the app, and gives what keeps them from compiling. */
async function writeStartUp(
  { app, side }: StartUpContext,
  { modules }: StartUp,
  onProgress: OnProgress,
): Promise<Tie[]> {
  const texts = new Map<string, string>();
  const checker = createChecker(texts, buildOptionsOf(side), []);
  const subjects = modules.map((module): Subject => {
    texts.set(module.file, module.text(checker));
    return { files: { component: module.file }, code: module.roots, view: module.place, blockers: [], warnings: [] };
  });
  await checkScreens(subjects, { side, texts, checker }, onProgress);
  applyChanges([...texts].map(([file, text]) => ({ file, text })));
  return subjects.flatMap(({ view, blockers }) => asTies(path.basename(path.join(app.root, view.file)), blockers));
}

/** `dir` and `options.page` are paths in the copy. */
export async function convertApp(
  copy: WorkingCopy,
  dir: string,
  options: AppOptions,
  onProgress: OnProgress,
): Promise<ConvertedApp> {
  const ties: Tie[] = [];
  const warnings: Diagnostic[] = [];
  const inSource = <Found extends Diagnostic>(found: Found[]): Found[] =>
    found.map((one) => ({ ...one, line: copy.sourceLine(path.resolve(dir, one.file), one.line) }));
  const note = (moreTies: Tie[], more: Diagnostic[] = []): void => {
    ties.push(...inSource(moreTies));
    warnings.push(...inSource(more.filter(({ code }) => !ofHybrid.test(code))));
  };
  function scan(): App {
    const scanned = scanApp(dir, { include: options.include, exclude: options.exclude, onProgress });
    assumeSuccessors(scanned);
    return scanned;
  }

  prepareSide(copy, dir);
  let app = scan();
  const start = findStart(app, options);
  const earlier = writtenSideOf(app).files.filter((file) => file !== angularSideOf(app).side.entry);
  const rootOf = (one: App) => one.modules.find(({ name }) => name === start.root.name) ?? start.root;
  const runBlocks = runBlocksOf(app, start.root);
  note(runBlocks.ties);
  applyChanges(registerAsServices(app, runBlocks.sources));
  if (runBlocks.sources.length) app = scan();

  const ofServices = await planDialogsOfServices(app, servicesOf(app), onProgress);
  applyChanges(ofServices?.changes ?? []);
  const moved = await planServices(
    app,
    angularSideOf(app).side,
    servicesOf(app).filter(({ name }) => !mappingsOf(app).services.has(name)),
    { ...options, angularFirst: true, twinOf: writtenDialogsOf(app) },
    onProgress,
  );
  for (const service of moved.services)
    note([...asTies(service.name, service.blockers), ...service.ties], service.warnings);
  applyChanges(moved.changes);

  app = scan();
  const page = readPage(start.page.file);
  const region = readPageRegion(app, page, rootOf(app).call);
  if ('message' in region) note(asTies('(page)', [region]));
  const earlierPage = migratedPageOf(app);
  const states = [...statesToMigrate(app), ...('message' in region || earlierPage ? [] : [region.state])];
  const migration = await planMigration(
    app,
    states,
    { partNames: partsToAdopt(app), given: twinsOfExtras(app) },
    onProgress,
  );
  const fresh = migration.screens.filter(({ unchanged }) => !unchanged);
  for (const screen of fresh) note(tiesOfScreen(screen.state || '(page)', screen), screen.warnings);
  const document = 'message' in region ? undefined : documentOf(app, page, region);
  note(
    document?.ties ?? [],
    migration.parts.flatMap((part) => part.warnings),
  );
  const tiesOfEarlierCode = lastingTies(new WrittenSide(app, migration.changes).tiesIn(earlier));
  applyChanges(migration.changes);

  app = scan();
  const opening = app.states.filter((state) => opensDialog(app, state));
  if (opening.length) {
    applyChanges((await planDialogsOfStates(app, opening, onProgress)).changes);
    app = scan();
  }
  const tokenOf = (name: string): TokenImport | undefined => injectionOf(app, name);
  const started = runBlocks.sources.flatMap(({ name }) => tokenOf(name) ?? []);
  const context = {
    app,
    side: angularSideOf(app).side,
    root: rootOf(app),
    cameFrom: start.cameFrom,
    started,
    tokenOf,
    dialogs: writtenDialogsOf(app),
  };
  let startUp = planStartUp(context);
  note(startUp.ties, startUp.warnings);
  const effects = [...startUp.effects.imports, ...startUp.effects.styles].filter((one) => path.isAbsolute(one));
  note(effects.filter((file) => !resolveFile(file)).map((file) => tie('tie-file', context.root, path.basename(file))));
  if (ties.length || !document) note(tiesOfEarlierCode);
  if (ties.length || !document) return { ties: inOrder(ties), warnings };

  const pageClass = earlierPage ?? classIn((fresh.at(-1) as MigratedScreen).files[0] as string);
  const roots = (): string[] => [startUp.config, pageClass.from, ...effects.flatMap((file) => resolveFile(file) ?? [])];
  note(await writeStartUp(context, startUp, onProgress));
  let gathered = gather(context, roots());
  if (gathered.named.size && !ties.length) {
    for (const { file } of startUp.modules) rmSync(file);
    startUp = planStartUp({ ...context, named: [...gathered.named] });
    note(await writeStartUp(context, startUp, onProgress));
    gathered = gather(context, roots());
  }
  note(gathered.ties);
  return {
    ties: inOrder(ties),
    warnings,
    result: ties.length ? undefined : { app, page, document, pageClass, startUp, gathered },
  };
}
