import { existsSync } from 'node:fs';
import path from 'node:path';
import { loadApp } from '../model/load-app.js';
import { printError } from '../terminal.js';
import { UserError } from '../user-error.js';
import { mendWrites } from '../workspace/journal.js';
import { defaultNotesFolder } from '../plan/default-folder.js';
import { applyNoteChanges, noteChanges } from '../plan/notes-folder.js';
import { checkedPlanOf } from './notes.js';
import { readSource } from '../plan/source-record.js';

function foldersToRoot(folder: string): string[] {
  const above = path.dirname(folder);
  return above === folder ? [folder] : [folder, ...foldersToRoot(above)];
}

function rewrite(root: string): string | undefined {
  for (const place of [process.cwd(), ...foldersToRoot(root)]) {
    const folder = path.join(place, defaultNotesFolder);
    if (existsSync(folder)) mendWrites(folder);
    const source = readSource(folder);
    if (!source || !(foldersToRoot(root).includes(source.app) || foldersToRoot(source.app).includes(root))) continue;
    applyNoteChanges(noteChanges(checkedPlanOf(loadApp(source.app, source)), source, folder), folder);
    return folder;
  }
  return undefined;
}

/**
 * Brings an app's notes up to date after its code has changed, and gives their folder. It looks for `migration-notes`
 * in the working folder, in the app and above it, and does nothing if none is about this app. The change to the code
 * stands whatever becomes of the notes, so notes that cannot be written are only a warning.
 */
export function refreshNotes(root: string): string | undefined {
  try {
    return rewrite(path.resolve(root));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    printError(`The migration notes were not refreshed. ${error.message}`);
    return undefined;
  }
}
