// Converts the dialogs that no screen or part opens: those of services, and those of a state's `onEnter`.
import { groupBy } from '../group-by.js';
import type { App, State } from '../model/app.js';
import type { OnProgress } from '../progress.js';
import { quoteOf } from '../setup/module-edits.js';
import { scriptOf } from '../syntax/script.js';
import { contains } from '../syntax/variables.js';
import { appendTo, insert } from '../workspace/edits.js';
import { byText } from '../workspace/lines.js';
import { quoted } from '../workspace/paths.js';
import { angularSideOf } from './assess.js';
import { waitForAngular } from './emit/angular-wait.js';
import { listDialogs } from './emit/dialog-list.js';
import { changeOf } from './emit/state-edit.js';
import type { Twin, TwinLookup } from './libraries/twin.js';
import { planMigration } from './migrate.js';
import type { Migration } from './migrate.js';
import { readRecord } from './parts/record.js';
import { dialogCallsOf } from './read/dialog-calls.js';
import type { DialogCall } from './read/dialog-calls.js';
import { movedServicesOf } from './read/moved-services.js';
import type { ServiceSource } from './read/services.js';

const readableCallsOf = (app: App): DialogCall[] =>
  [...dialogCallsOf(app).values()].filter((one) => typeof one !== 'string');

const planTwins = (app: App, calls: DialogCall[], onProgress: OnProgress): Promise<Migration> =>
  planMigration(app, [], { dialogs: [...new Set(calls.map(({ name }) => name))] }, onProgress);

/** Write these before the services are planned, and give those `writtenDialogsOf`. It gives nothing if they open none. */
export async function planDialogsOfServices(
  app: App,
  services: ServiceSource[],
  onProgress: OnProgress,
): Promise<Migration | undefined> {
  const code = services.flatMap(({ name, injectable }) =>
    movedServicesOf(app).has(name) ? [] : (injectable?.node ?? []),
  );
  const calls = readableCallsOf(app).filter(({ dialog }) =>
    code.some((node) => scriptOf(node) === scriptOf(dialog.call) && contains(node, dialog.call)),
  );
  return calls.length ? planTwins(app, calls, onProgress) : undefined;
}

export function writtenDialogsOf(app: App): TwinLookup {
  const written = readRecord(angularSideOf(app).side).filter(({ usedAs }) => usedAs === 'dialog');
  return ({ usedAs, name }) => (usedAs === 'dialog' ? written.find((one) => one.name === name)?.twin : undefined);
}

const callsOnEntering = (app: App, { modals }: State): DialogCall[] =>
  readableCallsOf(app).filter(({ dialog }) => modals.some(({ call }) => call === dialog.call));

export const opensDialog = (app: App, state: State): boolean => callsOnEntering(app, state).length > 0;

/** The hook stays AngularJS code. Its call gains a `screen`, as a view does, and its state waits for Angular. */
export async function planDialogsOfStates(app: App, states: State[], onProgress: OnProgress): Promise<Migration> {
  const calls = [...new Set(states.flatMap((state) => callsOnEntering(app, state)))];
  const migration = await planTwins(app, calls, onProgress);
  const twinOf = ({ name }: DialogCall): Twin | undefined => migration.dialogs?.get(name);
  const wired = calls.filter((call) => twinOf(call) && !call.dialog.keys.has('screen'));
  const isPartLeft = !calls.every(twinOf);
  if (!wired.length) return { ...migration, isPartLeft };

  const waiting = states.filter((state) => callsOnEntering(app, state).some((call) => wired.includes(call)));
  const keys = wired.map((call) => {
    const script = scriptOf(call.options);
    const screen = quoted((twinOf(call) as Twin).className, quoteOf(script.text));
    return { script, insertions: appendTo(script.text, call.options, [`screen: ${screen}`]) };
  });
  const wait = waitForAngular(app, [...new Set(waiting.map(({ name }) => name))].sort(byText));
  const edits = [...groupBy([...keys, wait], ({ script }) => script)].map(([script, list]) =>
    changeOf(
      app,
      script,
      insert(
        script.text,
        list.flatMap(({ insertions }) => insertions),
      ),
    ),
  );
  const entry = listDialogs(angularSideOf(app).side, wired.map(twinOf) as Twin[]);
  return { ...migration, isPartLeft, changes: [...migration.changes, ...entry, ...edits] };
}
