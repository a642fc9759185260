// All that keeps an app from leaving AngularJS, as far as its source tells without converting it.
import type { App, Module } from '../model/app.js';
import type { Page } from '../setup/pages.js';
import { findPages } from '../setup/pages.js';
import { surveyApp } from '../setup/survey.js';
import { UserError } from '../user-error.js';
import type { FileFilters } from '../workspace/find-files.js';
import { byText } from '../workspace/lines.js';
import { projectRootOf } from '../workspace/project.js';
import { angularSideOf, judge } from './assess.js';
import type { Assessment } from './assess.js';
import { injectionOf } from './decide/injections.js';
import { distinctTies, tiesOfCode, withoutFilters } from './decide/ties.js';
import type { Tie } from './decide/ties.js';
import { pageDirective } from './emit/page-wiring.js';
import { documentOf } from './exit/document.js';
import { twinsOfExtras } from './exit/extras.js';
import { lastingTies } from './exit/gather.js';
import { runBlocksOf } from './exit/run-blocks.js';
import { planStartUp } from './exit/start-up.js';
import { asTies } from './decide/tie.js';
import { PartSet } from './parts/part-set.js';
import { movedServicesOf } from './read/moved-services.js';
import { readPageRegion } from './read/page.js';
import { servicesOf } from './read/services.js';
import { isLegacyScreen } from './read/view.js';
import { draftService } from './services/draft.js';
import { writtenSideOf } from './ties/written.js';

export interface AppOptions extends FileFilters {
  /** The HTML file that starts the app, if it cannot be found out. */
  page?: string;
}

export function findStart(
  app: App,
  { include, exclude, page: given }: AppOptions,
): { page: Page; root: Module; cameFrom?: string } {
  const { pages, module, versions } = surveyApp(app.root, projectRootOf(app.root), { include, exclude, page: given });
  // The page of a bundled app may name nothing of AngularJS but an outlet.
  const hasOutlet = ({ source }: Page): boolean => /<body\b[^]*\bui-view\b/i.test(source.text);
  const [page, second] = pages.length ? pages : findPages(app.root, { exclude }).filter(hasOutlet);
  if (page && !second) return { page, root: module, cameFrom: versions.angularJs };
  const reason = page ? 'several HTML files may start it' : 'no HTML file is found to start it';
  throw new UserError('convert the app', reason, 'Name the page, as in --page index.html');
}

/** An island's tie takes the remedy for its cause. */
export function tiesOfScreen(name: string, { blockers, ties, islands }: Assessment): Tie[] {
  const explained = ties.map((one) => {
    const island =
      one.code === 'tie-island' && islands.find(({ file, line }) => file === one.file && line === one.line);
    return island ? { ...one, message: island.message, remedy: island.remedy } : one;
  });
  return [...asTies(name, blockers), ...explained];
}

export const inOrder = (ties: Tie[]): Tie[] =>
  distinctTies(ties).sort((a, b) => byText(a.code, b.code) || byText(a.file, b.file) || a.line - b.line);

/** What `eject` would not convert. It may find more, since it also compiles what it writes and reads all that this imports. */
export function tiesOfApp(app: App, options: AppOptions = {}): Tie[] {
  const { side } = angularSideOf(app);
  const { page, root, cameFrom } = findStart(app, options);
  const written = writtenSideOf(app);
  const runBlocks = runBlocksOf(app, root);
  const unmoved = servicesOf(app).filter(({ kind, name }) => kind === 'decorator' || !movedServicesOf(app).has(name));
  const services = [...unmoved, ...runBlocks.sources].map((source) => ({ source, ...draftService(app, source, true) }));
  const movable = new Set(services.filter(({ blockers }) => !blockers.length).map(({ source }) => source.name));
  const ofServices = services.flatMap(({ source, blockers, drafts: [draft] }) => [
    ...asTies(source.name, blockers),
    ...(draft ? withoutFilters(tiesOfCode(app, draft.plan, draft.freeVariables), draft.filters) : []),
  ]);

  const hasPage = app.registrations.some(({ name }) => name === pageDirective);
  const region = readPageRegion(app, page, root.call);
  const parts = new PartSet(app, side, true, twinsOfExtras(app));
  const states = [
    ...app.states.filter(({ future }) => !future),
    ...(hasPage || 'message' in region ? [] : [region.state]),
  ];
  const ofScreens = states.flatMap((state) => {
    const views = state.views.filter((view) => isLegacyScreen(view) && !view.screen);
    return views.length ? tiesOfScreen(state.name || '(page)', judge(app, state, views, parts).assessment) : [];
  });
  const tokenOf = (name: string) =>
    injectionOf(app, name) ?? (movable.has(name) ? { name, from: side.entry } : undefined);
  return inOrder([
    ...[...ofServices, ...ofScreens].filter(({ code, name }) => code !== 'tie-service' || !movable.has(name)),
    ...lastingTies(written.tiesIn(written.files)).filter(
      ({ code, name }) => code !== 'tie-service' || !movable.has(name),
    ),
    ...runBlocks.ties,
    ...('message' in region ? asTies('(page)', [region]) : documentOf(app, page, region).ties),
    ...planStartUp({ app, side, root, cameFrom, started: [], tokenOf, dialogs: parts.lookup() }).ties,
  ]);
}
