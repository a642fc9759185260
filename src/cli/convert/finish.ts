// Works out what `migrate --finish` changes: it takes the legacy views out of migrated states, and deletes no file.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { isDecorator } from '@babel/types';
import type { Node } from '@babel/types';
import { diagnose, withoutRepeats } from '../diagnostics/diagnostic.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { App, State, View } from '../model/app.js';
import { parseScript, scriptOf } from '../syntax/script.js';
import type { Script } from '../syntax/script.js';
import { closest, keyOf, walk } from '../syntax/tree.js';
import { UserError } from '../user-error.js';
import type { FileChange } from '../workspace/changes.js';
import { applyEdits } from '../workspace/edits.js';
import type { Edit } from '../workspace/edits.js';
import { findFiles } from '../workspace/find-files.js';
import { isInside, slashed } from '../workspace/paths.js';
import { readTextFile } from '../workspace/text-file.js';
import { findLeftovers } from './analyse/leftovers/leftovers.js';
import type { AngularFile } from './analyse/leftovers/mentions.js';
import { angularSideOf } from './assess.js';
import { withoutParityCheck } from './emit/spec.js';
import { changeOf, legacySpans, sharersOf } from './emit/state-edit.js';
import { quoted } from '../syntax/names.js';
import { legacyViewKeys } from './read/view.js';

export interface Finish {
  screens: { state: string; result: 'finished' | 'kept'; unchanged: boolean }[];
  changes: FileChange[];
  /** The files that nothing uses any more. */
  unused: string[];
  leftovers: Diagnostic[];
  /** What stays, and why. */
  kept: Diagnostic[];
}

const switchedViews = ({ views }: State): View[] =>
  views.filter(({ screen, keys }) => screen && legacyViewKeys.some((key) => keys.has(key)));

function cutsOf(app: App, states: State[]): FileChange[] {
  const cuts = new Map<Script, Edit[]>();
  for (const state of states) {
    for (const view of switchedViews(state)) {
      const found = legacySpans(view);
      if (!Array.isArray(found))
        throw new UserError(`finish '${state.name}'`, `${found.file}:${found.line}: ${found.message}`, found.remedy);
      const script = scriptOf(view.node as Node);
      cuts.set(script, [...(cuts.get(script) ?? []), ...found.map((span) => ({ ...span, text: '' }))]);
    }
  }
  return [...cuts].map(([script, list]) => changeOf(app, script, applyEdits(script.text, list)));
}

/** The specs that `migrate` has written, and the Angular side's own files, wherever it has them. */
function filesOfSide(app: App): string[] {
  const { side, exists } = angularSideOf(app);
  const home = path.dirname(side.entry);
  const isOwnFolder = exists && !side.sharesBundle && !isInside(home, app.root) && home !== app.root;
  const files = (exists ? [app.root, home] : [app.root]).flatMap((folder) =>
    findFiles(folder, { include: ['**/*.screen.spec.js'] }).files.map((file) => path.join(folder, file)),
  );
  const isOfSide = (file: string): boolean =>
    /\.(screen\.(ts|html|spec\.js)|islands\.ts)$/.test(file) ||
    (isOwnFolder && isInside(home, file) && file.endsWith('.ts')) ||
    (file.endsWith('.ts') && /from ['"](@angular\/core|borderpost\/angular)['"]/.test(readTextFile(file).text));
  return [...new Set(files)].filter(isOfSide);
}

function readAngularFile(app: App, file: string): AngularFile {
  const [name, source] = [slashed(path.relative(app.root, file)), readTextFile(file)];
  return file.endsWith('.ts') ? parseScript(name, source) : { file: name, text: source.text };
}

/** The files that the script's components name in their decorators. */
function templatesOf(app: App, { ast, file }: Script): string[] {
  const found: string[] = [];
  walk(ast.program, (node) => {
    if (node.type !== 'ObjectProperty' || keyOf(node) !== 'templateUrl' || node.value.type !== 'StringLiteral') return;
    if (closest(node, isDecorator)) found.push(path.resolve(app.root, path.dirname(file), node.value.value));
  });
  return found.filter((one) => existsSync(one));
}

function readAngularFiles(app: App, files: string[]): AngularFile[] {
  const read = files.filter((file) => !file.endsWith('.js')).map((file) => readAngularFile(app, file));
  const templates = new Set(read.flatMap((one) => ('ast' in one ? templatesOf(app, one) : [])));
  return [...read, ...[...templates].filter((file) => !files.includes(file)).map((file) => readAngularFile(app, file))];
}

/** A declaration loses its legacy view for all the states that it serves, so all of them have to be ready. */
function withoutShared(app: App, states: State[]): { ready: State[]; held: Diagnostic[] } {
  for (const state of states) {
    for (const view of switchedViews(state)) {
      const other = sharersOf(app, view).find((one) => !one.view.screen || !states.includes(one.state));
      if (!other) continue;
      const { ready, held } = withoutShared(
        app,
        states.filter((one) => one !== state),
      );
      return { ready, held: [diagnose('legacy-view-shared', view, other.state.name), ...held] };
    }
  }
  return { ready: states, held: [] };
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
    else result.left.push(diagnose('parity-check-left', where));
  }
  return result;
}

export const statesToFinish = (app: App): State[] => app.states.filter((state) => switchedViews(state).length);

export function planFinish(app: App, named: State[]): Finish {
  const early = named.find(({ views }) => !views.some(({ screen }) => screen));
  if (early) throw new UserError(`finish '${early.name}'`, "it has no 'screen'", 'Migrate it first, without --finish');

  const { ready: states, held } = withoutShared(
    app,
    named.filter((state) => switchedViews(state).length),
  );
  const ofSide = filesOfSide(app);
  const specs = specChanges(app, states, ofSide);
  const changes = [...cutsOf(app, states), ...specs.changes];
  const angularFiles = readAngularFiles(app, ofSide);
  const { files: unused, parts, kept } = findLeftovers(app, states.flatMap(switchedViews), angularFiles);
  return {
    screens: named.map((state) => ({
      state: state.name,
      result: switchedViews(state).length && !states.includes(state) ? 'kept' : 'finished',
      unchanged: !states.includes(state),
    })),
    changes,
    unused,
    leftovers: withoutRepeats([...parts, ...specs.left]),
    kept: withoutRepeats([...held, ...kept]),
  };
}
