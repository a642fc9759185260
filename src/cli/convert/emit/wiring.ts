// Joins screens to the app: a `screen` key in each view, and an export in the entry of a bundle of its own.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Node } from '@babel/types';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { groupBy } from '../../group-by.js';
import { isRoot } from '../../model/ancestry.js';
import type { App, State, View } from '../../model/app.js';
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
import { addScreen, changeOf, declarationOf, sharersOf } from './state-edit.js';

export interface Wiring {
  entry: FileChange[];
  states: FileChange[];
  /** The states whose file cannot take its edit. None of the changes concerns them. */
  refused: Map<State, Diagnostic>;
}

interface Wire {
  state: State;
  script: Script;
  view: View;
  /** The source text of its `screen`. */
  screen: string;
  exportLine?: string;
}

function entryWith({ entry }: AngularSide, lines: Set<string>): FileChange[] {
  if (!lines.size) return [];
  const added = `${[...lines].join('\n')}\n`;
  if (!existsSync(entry)) return [{ file: entry, text: added }];
  const before = readTextFile(entry);
  const gap = /^export (\{|const ).*\n$/m.test(before.text.slice(before.text.trimEnd().lastIndexOf('\n'))) ? '' : '\n';
  return [{ file: entry, before, text: insert(before.text, [{ at: before.text.length, text: gap + added }]) }];
}

/** One declaration gets one screen if that is right for every state that it serves, and else a table of them. */
function insertionsFor(app: App, wires: Wire[]): Insertion[] {
  const [{ view, screen }] = wires as [Wire];
  const sharers = sharersOf(app, view);
  const mayServeOthers = sharers.length > 1 && app.unresolved.some(({ kind }) => kind === 'state');
  const isOne = !mayServeOthers && wires.length === sharers.length && wires.every((wire) => wire.screen === screen);
  return addScreen(view, isOne ? screen : new Map(wires.map((wire) => [wire.state.name, wire.screen])));
}

/** A table tells states apart, and not the views of one state. */
const isAmbiguous = (app: App, { state, view, screen }: Wire, wires: Wire[]): boolean =>
  sharersOf(app, view).some(
    (other) => other.state.name === state.name && wires.find((wire) => wire.view === other.view)?.screen !== screen,
  );

function connect(app: App, side: AngularSide, wires: Wire[]): Wiring {
  const ambiguous = wires.filter((wire) => isAmbiguous(app, wire, wires));
  const refused = new Map(ambiguous.map(({ state, view }) => [state, diagnose('view-shared', view)]));
  const states = [...groupBy(wires, ({ script }) => script)].flatMap(([script, list]) => {
    try {
      return changeOf(
        app,
        script,
        insert(
          script.text,
          [...groupBy(list, ({ view }) => declarationOf(view)).values()].flatMap((some) => insertionsFor(app, some)),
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
  const wires = [...views]
    .filter(([state]) => !isRoot(state))
    .flatMap(([state, list]) =>
      list.map(({ draft: { source }, screen: { files } }): Wire => {
        const script = scriptOf(declarationOf(source.view) as Node);
        const { screen, exportLine } = side.refer(path.join(app.root, script.file), files.component, files.className);
        return { state, script, view: source.view, screen, exportLine };
      }),
    );
  return connect(app, side, wires);
}
