import { applyChanges } from '../../workspace/changes.js';
import type { FileChange } from '../../workspace/changes.js';
import { projectRootOf } from '../../workspace/project.js';
import { shown } from '../../workspace/paths.js';
import { surveyApp } from '../../setup/survey.js';
import { refreshNotes } from '../refresh-notes.js';
import { loadApp } from '../../model/load-app.js';
import type { App, State } from '../../model/app.js';
import type { FileFilters } from '../../workspace/find-files.js';
import { exitCodes } from '../subcommand.js';
import { print, printError, printJson, safeText } from '../../terminal.js';
import { UserError } from '../../user-error.js';
import { angularSideOf, assess, judge } from '../../convert/assess.js';
import type { Assessment } from '../../convert/assess.js';
import type { ScreenDraft } from '../../convert/draft.js';
import { karmaAdvice, planFixture, recordingPathOf } from '../../convert/emit/fixture.js';
import { changesAsJson, printDiff, printScreens } from './report.js';
import type { ScreenReport } from './report.js';
import { screensNamed } from './select.js';
import { isLegacyScreen } from '../../convert/read/view.js';

export interface MigrateOptions extends FileFilters {
  dir: string;
  all?: boolean;
  dryRun?: boolean;
  json?: boolean;
  finish?: boolean;
  recording?: string;
}

/** The copy that the page loads counts for more than what a manifest says. */
function oldRouterOf(app: App, options: MigrateOptions): string | undefined {
  const declared = app.libraries.get('ui-router')?.version;
  if (!declared?.startsWith('0.')) return undefined;
  try {
    const loaded = surveyApp(app.root, projectRootOf(app.root), options).versions.router;
    return loaded?.startsWith('0.') ? loaded : undefined;
  } catch (error) {
    if (error instanceof UserError) return declared;
    throw error;
  }
}

/** What keeps screens from running. A dry run only warns of it. */
function groundwork(app: App, options: MigrateOptions): UserError[] {
  const router = oldRouterOf(app, options);
  return [
    ...(router
      ? [
          new UserError(
            'migrate',
            `the app has ui-router ${router}, and screens need 1.x`,
            'Upgrade to @uirouter/angularjs first',
          ),
        ]
      : []),
    ...(angularSideOf(app).exists
      ? []
      : [new UserError('migrate', 'the app has no Angular side', `Run 'borderpost init ${options.dir}' first`)]),
  ];
}

export function write(app: App, changes: FileChange[], { dryRun, json }: MigrateOptions): void {
  if (dryRun) return json ? undefined : printDiff(changes);
  applyChanges(changes);
  if (changes.length) refreshNotes(app.root);
}

export async function runMigrate(names: string[], options: MigrateOptions): Promise<void> {
  const { dryRun = false } = options;
  const app = loadApp(options.dir, options);
  const states = options.all
    ? app.states.filter((state) => !state.future && state.views.some(isLegacyScreen))
    : screensNamed(app, names);
  const recording = options.recording === undefined ? undefined : recordingPathOf(app, options.recording);
  const obstacles = groundwork(app, options);
  if (obstacles[0] && !dryRun) throw obstacles[0];
  const warnings = obstacles.map(({ reason, remedy }) => `Before these changes can be written: ${reason}. ${remedy}.`);

  const work = new Map<State, ScreenDraft[]>();
  const judged = states.map((state) => {
    const views = state.views.filter((view) => isLegacyScreen(view) && !view.screen);
    if (!views.length) return { state, unchanged: true, assessment: assess(app, state) as Assessment };
    const { assessment, drafts } = judge(app, state, views);
    if (assessment.result !== 'blocked') work.set(state, drafts);
    return { state, unchanged: false, assessment };
  });
  // Loaded here because TypeScript takes a second to start.
  const generated = work.size
    ? await (await import('../../convert/generate.js')).generate(app, angularSideOf(app).side, work)
    : undefined;
  const specs = [...(generated?.filesOf.values() ?? [])].flat().filter((file) => file.endsWith('.spec.js'));
  const fixture = specs.length || recording ? await planFixture(app, angularSideOf(app).side, recording) : undefined;
  const changes = [...(generated?.changes ?? []), ...(fixture?.changes ?? [])];
  warnings.push(...(fixture?.warnings ?? []));
  const screens = judged.map(({ state, unchanged, assessment }): ScreenReport => {
    return { state: state.name, ...assessment, unchanged, files: generated?.filesOf.get(state)?.map(shown) ?? [] };
  });

  write(app, changes, options);
  if (options.json) printJson({ screens, changes: changesAsJson(changes, dryRun), warnings });
  else printScreens(screens, changes, dryRun);
  if (fixture && !options.json && !dryRun)
    print(
      karmaAdvice(app, angularSideOf(app).side, specs, recording)
        .map((line) => safeText(line))
        .join('\n'),
    );
  for (const warning of warnings) printError(warning);
  if (screens.some(({ result, unchanged }) => result === 'blocked' && !unchanged))
    process.exitCode = exitCodes.findings;
}
