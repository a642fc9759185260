// Joins screens to the app: a `screen` key in each view, and an export in the entry of a bundle of its own.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Node } from '@babel/types';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { groupBy } from '../../group-by.js';
import type { App, State } from '../../model/app.js';
import type { AngularSide } from '../../setup/angular-side.js';
import { scriptOf } from '../../syntax/script.js';
import type { Script } from '../../syntax/script.js';
import { UserError } from '../../user-error.js';
import type { FileChange } from '../../workspace/changes.js';
import { insert } from '../../workspace/edits.js';
import type { Insertion } from '../../workspace/edits.js';
import { readTextFile } from '../../workspace/text-file.js';
import type { ScreenDraft } from './screen-draft.js';
import type { Screen } from './screen-set.js';
import { addScreen, changeOf, declarationOf } from './state-edit.js';

export interface Wiring {
  entry: FileChange[];
  states: FileChange[];
  /** The states whose file cannot take its edit. None of the changes concerns them. */
  refused: Map<State, Diagnostic>;
}

interface Wire {
  state: State;
  script: Script;
  insertions: Insertion[];
  exportLine?: string;
}

function entryWith({ entry }: AngularSide, lines: Set<string>): FileChange[] {
  if (!lines.size) return [];
  const added = `${[...lines].join('\n')}\n`;
  if (!existsSync(entry)) return [{ file: entry, text: added }];
  const before = readTextFile(entry);
  const gap = /^export \{.*\n$/m.test(before.text.slice(before.text.trimEnd().lastIndexOf('\n'))) ? '' : '\n';
  return [{ file: entry, before, text: insert(before.text, [{ at: before.text.length, text: gap + added }]) }];
}

function connect(app: App, side: AngularSide, wires: Wire[]): Wiring {
  const refused = new Map<State, Diagnostic>();
  const states = [...groupBy(wires, ({ script }) => script)].flatMap(([script, list]) => {
    try {
      return changeOf(
        app,
        script,
        insert(
          script.text,
          list.flatMap(({ insertions }) => insertions),
        ),
      );
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      for (const { state } of list)
        refused.set(state, diagnose('state-not-editable', state, error.reason, error.remedy));
      return [];
    }
  });
  if (!refused.size)
    return { entry: entryWith(side, new Set(wires.flatMap(({ exportLine }) => exportLine ?? []))), states, refused };
  // A state may have its other views in other files.
  const rest = connect(
    app,
    side,
    wires.filter(({ state }) => !refused.has(state)),
  );
  return { ...rest, refused: new Map([...refused, ...rest.refused]) };
}

export function wireScreens(
  app: App,
  side: AngularSide,
  views: Map<State, { draft: ScreenDraft; screen: Screen }[]>,
): Wiring {
  const wires = [...views].flatMap(([state, list]) =>
    list.map(({ draft: { source }, screen: { files } }): Wire => {
      const script = scriptOf(declarationOf(source.view) as Node);
      const { screen, exportLine } = side.refer(path.join(app.root, script.file), files.component, files.className);
      return { state, script, insertions: addScreen(source.view, screen), exportLine };
    }),
  );
  return connect(app, side, wires);
}
