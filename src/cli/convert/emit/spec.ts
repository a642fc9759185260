// The spec that a migrated state starts with.
import path from 'node:path';
import type { AngularSide } from '../../setup/angular-side.js';
import { requestFor } from '../../workspace/paths.js';
import type { App, State } from '../../model/app.js';
import { quoted } from '../../syntax/names.js';
import { ancestorsOf } from '../../model/ancestry.js';
import { perApp } from '../../model/per-app.js';
import { fixtureFileOf, isImported, mainModuleOf } from './fixture.js';

const parityCheck = `it('shows what its legacy view shows', async () => {
  // Add steps to compare what the two do as well, as in (app) => app.click('Save').
  const steps = [];
  expect(await checkParity({ ...options(), steps })).toHaveNoFindings();
});`;

/** As it stands in specs that have no shared fixture. */
const standaloneParityCheck = `it('shows and does what its legacy view does', async () => {
  // Each step runs on both, as in (app) => app.click('Save').
  const steps = [];
  expect(await checkParity({ ...options, state, params, steps })).toHaveNoFindings();
});`;

const patternOf = (code: string): string =>
  code
    .replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
    .replace(/\s+/g, '\\s*')
    .replaceAll("'", `['"]`);

/** The spec without its parity check, if that is still as it was written. It needs the legacy view. */
export function withoutParityCheck(spec: string): string | undefined {
  const rest = spec.replace(new RegExp(`\\s*(${[parityCheck, standaloneParityCheck].map(patternOf).join('|')})`), '');
  return rest === spec ? undefined : rest.replace(/checkParity,\s*/, '');
}

const opens = (state: State): boolean => !state.abstract && !state.future && !state.keys.has('redirectTo');

const firstToOpenBelow = perApp(
  (app) =>
    new Map(
      app.states
        .filter(opens)
        .flatMap((state) => ancestorsOf(app, state).map((above) => [above, state] as const))
        .reverse(),
    ),
);

/** `undefined` for an abstract state with no state below it to open. */
export function specSource(app: App, side: AngularSide, state: State, file: string): string | undefined {
  const target = opens(state) ? state : firstToOpenBelow(app).get(state);
  const main = mainModuleOf(app);
  if (!target || !main) return undefined;
  const names = '{ checkParity, openScreen, useStateTesting }';
  const isModule = isImported(main);
  const imports = `import ${names} from 'borderpost/testing';\nimport { fixture } from ${quoted(requestFor(path.dirname(file), fixtureFileOf(side)))};\n\n`;
  return `${isModule ? imports : ''}describe(${quoted(state.name)}, () => {
    ${isModule ? '' : `const ${names} = window.borderpostTesting;`}
    useStateTesting();

    const state = ${quoted(target.name)};
    // A required param that is left out comes from the recording, or else is 1.
    const params = {};
    // Once the specs pass, make 'pending' into 'fail', so that they cannot become pending again unseen.
    const options = () => ({ ...${isModule ? 'fixture' : 'window.borderpostFixture'}, state, params, ifUnready: 'pending' });

    it('opens', async () => {
      expect(await openScreen(options())).toLandOn(state);
    });

    ${parityCheck}
  });`;
}
