// A part whose uses share a variable is like a service: there must not be a twin and a legacy part that both run.
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { App, State } from '../../model/app.js';
import { isDialog, isState } from '../../model/usage-graph.js';
import { directiveKey } from '../../syntax/template/index.js';
import type { ScreenDraft } from '../emit/screen-draft.js';
import type { ConvertedPart } from './part-set.js';

/** Something that would still run the legacy part once `work` is written with these `parts`. */
function legacyUserOf(app: App, { name }: ConvertedPart, work: Map<State, ScreenDraft[]>, parts: ConvertedPart[]) {
  const own = app.registrations.filter((one) => one.name === name);
  const users = own.flatMap((one) => app.graph.usersOf(one));
  const state = users.filter(isState).find((one) => !work.has(one));
  if (state) return `the state '${state.name}'`;
  if (users.some(isDialog)) return 'a dialog';
  const loose = users.find((user) => 'origin' in user && !app.graph.usersOf(user).length);
  if (loose) return loose.file;
  const names = new Set([name, ...users.flatMap((user) => ('kind' in user ? user.name : []))]);
  const templates = [...[...work.values()].flat(), ...parts.flatMap(({ draft }) => draft?.view ?? [])];
  const islands = templates.flatMap(({ template }) => template.islands);
  const holdsIt = islands.some(({ causes }) =>
    causes.some((cause) => directiveKey(cause) === 'ngInclude' || names.has(directiveKey(cause))),
  );
  return holdsIt ? 'an island' : undefined;
}

/** Those of the `parts` that must not be written, each with its reason. */
export function partsKeptByState(
  app: App,
  parts: ConvertedPart[],
  work: Map<State, ScreenDraft[]>,
): [ConvertedPart, Diagnostic][] {
  return parts.flatMap((part) => {
    const [variable] = part.draft?.freeVariables?.state ?? [];
    const user = variable && legacyUserOf(app, part, work, parts);
    return user ? [[part, diagnose('part-keeps-state', variable.declaration, variable.name, user)]] : [];
  });
}
