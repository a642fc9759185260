import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { relativeUrl } from '../workspace/relative-url.js';
import { applyChanges } from '../workspace/changes.js';
import type { FileChange } from '../workspace/changes.js';
import { decodeText } from '../workspace/text-file.js';
import type { TextFile } from '../workspace/text-file.js';
import { UserError } from '../user-error.js';
import { describer } from './describe.js';
import { generatorTag, mapPage } from './map/page.js';
import { goneNote, overview, screenNote } from './markdown.js';
import type { Links } from './markdown.js';
import { isScreen } from './model.js';
import type { MigrationPlan } from './model.js';
import { holdsOwnText, parseNote, updateNote } from './note-file.js';
import { noteNames } from './note-names.js';
import { readSource, sourceFile, sourceText } from './source-record.js';
import type { Source } from './source-record.js';

export interface NoteChanges {
  writes: FileChange[];
  /** Notes of screens that are gone, in which nobody wrote anything. */
  removals: string[];
}

// The map of a large app is past the size limit for source files.
const read = (file: string): TextFile | undefined => (existsSync(file) ? decodeText(readFileSync(file)) : undefined);

/** What it takes to make the folder say what the plan says. Nothing is written. */
export function noteChanges(plan: MigrationPlan, source: Source, folder: string): NoteChanges {
  if (existsSync(folder) && !statSync(folder).isDirectory()) {
    throw new UserError(`write notes into ${folder}`, 'it is a file', 'Name a folder with --out');
  }
  const recorded = readSource(folder);
  const notes = path.join(folder, 'screens');
  const existing = new Set(
    existsSync(notes)
      ? readdirSync(notes, { withFileTypes: true })
          .filter((entry) => !entry.isDirectory())
          .map(({ name }) => name)
      : [],
  );
  const screens = plan.states.filter(isScreen);
  const names = noteNames(
    screens.map(({ name }) => name),
    existing,
  );
  const linksFrom = (here: string): Links => ({
    note: (state) => (names.has(state) ? relativeUrl(here, path.join(notes, names.get(state)!)) : undefined),
    source: (file) => relativeUrl(here, path.join(source.app, file)),
  });

  const changes: NoteChanges = { writes: [], removals: [] };
  function write(file: string, textFrom: (old: string | undefined) => string): void {
    const before = read(file);
    const text = textFrom(before?.text);
    if (text !== before?.text) changes.writes.push({ file, before, text });
  }
  const writeNote = (file: string, generated: string): void => write(file, (old) => updateNote(file, old, generated));

  write(path.join(folder, sourceFile), (old) => {
    const text = sourceText(source, folder);
    return old && recorded && sourceText(recorded, folder) === text ? old : text;
  });
  writeNote(path.join(folder, 'README.md'), overview(plan, linksFrom(folder)));
  write(path.join(folder, 'map.html'), (old) => {
    if (!old || old.includes(generatorTag)) return mapPage(plan, linksFrom(folder).note);
    throw new UserError(
      `write ${path.join(folder, 'map.html')}`,
      'another file has that name',
      'Move it, or name another folder with --out',
    );
  });
  const describe = describer(plan);
  for (const state of screens) {
    writeNote(path.join(notes, names.get(state.name)!), screenNote(state.name, describe(state), linksFrom(notes)));
  }

  for (const name of names.values()) existing.delete(name);
  for (const file of [...existing].filter((name) => name.endsWith('.md')).map((name) => path.join(notes, name))) {
    const note = parseNote(file, read(file)?.text ?? '');
    if (note && holdsOwnText(note)) writeNote(file, goneNote);
    else if (note) changes.removals.push(file);
  }
  return changes;
}

export function applyNoteChanges({ writes, removals }: NoteChanges, home?: string): void {
  applyChanges(writes, home);
  for (const file of removals) rmSync(file);
}
