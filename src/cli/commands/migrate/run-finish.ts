// `migrate --finish`: takes the legacy views out of migrated states. It deletes no file.
import path from 'node:path';
import type { Node } from '@babel/types';
import type { FileChange } from '../../workspace/changes.js';
import { loadApp } from '../../model/load-app.js';
import type { App, State, View } from '../../model/app.js';
import { findFiles } from '../../workspace/find-files.js';
import { parseCode, scriptOf } from '../../syntax/script.js';
import type { Script } from '../../syntax/script.js';
import { readTextFile } from '../../workspace/text-file.js';
import { print, printJson, safeText } from '../../terminal.js';
import { UserError } from '../../user-error.js';
import { angularSideOf } from '../../convert/assess.js';
import { findLeftovers } from '../../convert/analyse/leftovers.js';
import { quoted } from '../../convert/names.js';
import { withoutParityCheck } from '../../convert/emit/spec.js';
import { remarkAt, withoutRepeats } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { changesAsJson, remarkLine } from './report.js';
import { write } from './run-migrate.js';
import type { MigrateOptions } from './run-migrate.js';
import { screensNamed } from './select.js';
import { legacySpans } from '../../convert/emit/state-edit.js';
import type { Span } from '../../convert/emit/state-edit.js';
import { legacyViewKeys } from '../../convert/read/view.js';

const switchedViews = ({ views }: State): View[] =>
  views.filter(({ screen, keys }) => screen && legacyViewKeys.some((key) => keys.has(key)));

function cutsOf(app: App, states: State[]): FileChange[] {
  const spans = new Map<Script, Span[]>();
  for (const state of states) {
    for (const view of switchedViews(state)) {
      const found = legacySpans(view);
      if (!Array.isArray(found))
        throw new UserError(`finish '${state.name}'`, `${found.file}:${found.line}: ${found.message}`, found.remedy);
      const script = scriptOf(view.node as Node);
      spans.set(script, [...(spans.get(script) ?? []), ...found]);
    }
  }
  return [...spans].map(([script, list]) => {
    const text = list
      .sort((a, b) => b.start - a.start)
      .reduce((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), script.text);
    if (!/\.html?$/i.test(script.file)) parseCode(script.file, text);
    return { file: path.join(app.root, script.file), before: script, text };
  });
}

/** The files that `migrate` has written, wherever the Angular side has them. */
function generatedFiles(app: App): string[] {
  const { side, exists } = angularSideOf(app);
  const folders = exists ? [app.root, path.dirname(side.entry)] : [app.root];
  const files = folders.flatMap((folder) =>
    findFiles(folder, { include: ['**/*.screen.spec.js'] }).files.map((file) => path.join(folder, file)),
  );
  return [...new Set(files)].filter((file) => /\.screen\.(ts|spec\.js)$/.test(file));
}

/** A parity check needs the legacy view. One that a maintainer has added to is theirs to remove. */
function specChanges(app: App, states: State[], files: string[]): { changes: FileChange[]; left: Diagnostic[] } {
  const result = { changes: [] as FileChange[], left: [] as Diagnostic[] };
  for (const file of files.filter((one) => one.endsWith('.js'))) {
    const before = readTextFile(file);
    const at = before.text.indexOf('checkParity(');
    if (at < 0 || !states.some(({ name }) => before.text.replaceAll('"', "'").includes(`describe(${quoted(name)}`)))
      continue;
    const text = withoutParityCheck(before.text);
    const where = {
      file: path.relative(app.root, file).replaceAll(path.sep, '/'),
      line: before.text.slice(0, at).split('\n').length,
    };
    if (text && !text.includes('checkParity(')) result.changes.push({ file, before, text });
    else
      result.left.push(
        remarkAt(
          where,
          'This parity check has no legacy view to compare with any more',
          'Turn its steps into a plain spec',
        ),
      );
  }
  return result;
}

export function runFinish(names: string[], options: MigrateOptions): void {
  const app = loadApp(options.dir, options);
  const named = options.all ? app.states.filter((state) => switchedViews(state).length) : screensNamed(app, names);
  const early = named.find(({ views }) => !views.some(({ screen }) => screen));
  if (early) throw new UserError(`finish '${early.name}'`, "it has no 'screen'", 'Migrate it first, without --finish');

  const states = named.filter((state) => switchedViews(state).length);
  const generated = generatedFiles(app);
  const specs = specChanges(app, states, generated);
  const changes = [...cutsOf(app, states), ...specs.changes];
  const screenTexts = generated.filter((file) => file.endsWith('.ts')).map((file) => readTextFile(file).text);
  const { files: unused, parts } = findLeftovers(app, states.flatMap(switchedViews), screenTexts);
  const leftovers = withoutRepeats([...parts, ...specs.left]);

  write(app, changes, options);
  const screens = named.map((state) => ({ state: state.name, result: 'finished', unchanged: !states.includes(state) }));
  if (options.json) return printJson({ screens, changes: changesAsJson(changes, !!options.dryRun), unused, leftovers });
  const done = options.dryRun ? 'its legacy view would be removed' : 'its legacy view is removed';
  for (const { state, unchanged } of screens) print(safeText(`${state}: ${unchanged ? 'has no legacy view' : done}`));
  if (!screens.length) print('No state has both a legacy view and a screen.');
  if (unused.length)
    print(
      `\nNothing uses these files any more. Delete them, with the imports or script tags that load them:\n${unused.map((file) => `  ${safeText(file)}`).join('\n')}`,
    );
  if (leftovers.length) print(`\n${leftovers.map((remark) => remarkLine('left', remark)).join('\n')}`);
}
