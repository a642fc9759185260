// Works out all that `migrate --page` changes, and writes nothing.
import path from 'node:path';
import { diagnose } from '../diagnostics/diagnostic.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { App, Module } from '../model/app.js';
import type { OnProgress } from '../progress.js';
import type { Page } from '../setup/pages.js';
import { surveyApp } from '../setup/survey.js';
import { scriptOf } from '../syntax/script.js';
import { UserError } from '../user-error.js';
import type { FileChange } from '../workspace/changes.js';
import type { FileFilters } from '../workspace/find-files.js';
import { shown } from '../workspace/paths.js';
import { projectRootOf } from '../workspace/project.js';
import { angularSideOf } from './assess.js';
import { pageDirective, pageExport, withPageDirective, withPageElement } from './emit/page-wiring.js';
import { changeOf } from './emit/state-edit.js';
import { runtimeModule } from './lower/lowering.js';
import { planMigration } from './migrate.js';
import type { MigratedScreen, Migration, MigrationOptions } from './migrate.js';
import { readPageRegion } from './read/page.js';
import { WrittenComponent } from './update/written-component.js';
import { WrittenFile, WrittenFiles } from './update/written-file.js';
import { WrittenModule } from './update/written-module.js';

/** How reports name it, since no state can have this name. */
const title = '(page)';

export interface PageOptions extends FileFilters, Pick<MigrationOptions, 'withParts'> {
  /** The HTML file that starts the app, if it cannot be found out. */
  file?: string;
}

export function findPage(app: App, { file, include, exclude }: PageOptions): { page: Page; module: Module } {
  const { pages, module } = surveyApp(app.root, projectRootOf(app.root), { include, exclude, page: file });
  const [page, second] = pages;
  if (page && !second) return { page, module };
  const reason = page
    ? `it may be ${pages.map((one) => shown(one.file)).join(' or ')}`
    : 'no HTML file is found to start the app';
  throw new UserError('migrate the page', reason, 'Name it, as in --page index.html');
}

function withNothingWritten(screen: Partial<MigratedScreen>): Migration {
  const empty = { blockers: [], islands: [], warnings: [], ties: [], elements: { angular: 0, all: 0 }, files: [] };
  const screens: MigratedScreen[] = [{ state: title, result: 'blocked', unchanged: false, ...empty, ...screen }];
  return { screens, parts: [], updated: [], changes: [], warnings: [], advice: [] };
}

function exportPage(entry: string, component: string, planned: FileChange[]): FileChange[] | Diagnostic {
  const files = new WrittenFiles(planned);
  const text = planned.find(({ file }) => file === component)?.text ?? '';
  const refusal = files.attempt(() => {
    const module = new WrittenModule(files.open(entry));
    if (module.declares(pageExport)) throw module.source.unreadableAt(0, `it has something named '${pageExport}'`);
    const className = new WrittenComponent(new WrittenFile(component, text)).declaration.id?.name ?? '';
    const value = `${module.addImport('pageToken', runtimeModule)}(${module.addImport(className, component)})`;
    module.append(`export const ${pageExport} = ${value};`);
  });
  return refusal ?? files.changes;
}

export async function planPage(app: App, options: PageOptions, onProgress: OnProgress): Promise<Migration> {
  if (app.registrations.some(({ name }) => name === pageDirective))
    return withNothingWritten({ result: 'converted', unchanged: true });
  const { page, module } = findPage(app, options);
  const region = readPageRegion(app, page, module.call);
  if ('message' in region) return withNothingWritten({ blockers: [region] });
  if (path.join(app.root, module.file) === page.file)
    return withNothingWritten({ blockers: [diagnose('page-declares-module', module)] });

  const migration = await planMigration(app, [region.state], options, onProgress);
  const screen = { ...(migration.screens[0] as MigratedScreen), state: title };
  const [component] = screen.files;
  if (!component) return withNothingWritten(screen);
  const { side, exists } = angularSideOf(app);
  const changes = exists ? exportPage(side.entry, component, migration.changes) : migration.changes;
  if (!Array.isArray(changes)) return withNothingWritten({ blockers: [changes] });
  const warnings = [diagnose('page-loads-angular', region.state), ...region.warnings, ...screen.warnings];
  return {
    ...migration,
    screens: [{ ...screen, warnings }],
    changes: [
      ...changes,
      { file: page.file, before: page.source, text: withPageElement(page.source.text, region) },
      changeOf(app, scriptOf(module.call), withPageDirective(module)),
    ],
  };
}
