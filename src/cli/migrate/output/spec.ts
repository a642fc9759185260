// The spec that a migrated state starts with.
import path from 'node:path';
import { requestFor } from '../../init/paths.js';
import { findRootModule } from '../../init/root-module.js';
import { isDataRecord } from '../../scan/data.js';
import type { Data } from '../../scan/data.js';
import type { App, Module, State } from '../../scan/model.js';
import { scriptOf } from '../../source/script.js';
import { usesImports } from '../../init/module-edits.js';
import { UserError } from '../../user-error.js';
import { membersOf } from '../controller/members.js';
import type { Draft } from '../draft.js';
import { isIdentifierName, quoted } from '../names.js';
import { perApp } from '../per-app.js';
import { lineOf } from '../view-source.js';

const mainModuleOf = perApp((app): Module | undefined => {
  try {
    return findRootModule(app, [], undefined);
  } catch (error) {
    if (error instanceof UserError)
      return app.modules.find(({ requires }) => requires.includes('borderpost')) ?? app.modules[0];
    throw error;
  }
});

const objectOf = (entries: [string, string][]): string =>
  `{ ${entries.map(([key, value]) => `${isIdentifierName(key) ? key : quoted(key)}: ${value}`).join(', ')} }`;

function namesNeededBy(rule: Data): string[] {
  if (typeof rule === 'string') return [rule];
  const listed = isDataRecord(rule) ? [rule['all'], [rule['any']].flat()[0]] : [];
  return listed.flat().flatMap(namesNeededBy);
}

function userFor(app: App, line: State[]): string | undefined {
  // A lazy area's rule is on the future state that stands for it.
  const futures = app.states.filter(({ name }) => line.some((state) => name === `${state.name}.**`));
  const rules = [...line, ...futures]
    .flatMap(({ access }) => access['permit'] ?? [])
    .filter((rule) => !isDataRecord(rule) || rule['signedIn'] || rule['all'] || rule['any']);
  const permissions = [...new Set(rules.flatMap(namesNeededBy))];
  return rules.length ? `{ permissions: [${permissions.map(quoted).join(', ')}] }` : undefined;
}

function stubsFor(line: State[], drafts: Draft[]): string | undefined {
  const members = drafts.flatMap(({ plan }) => membersOf(plan));
  const renames = drafts.flatMap(({ source }) =>
    Object.values(Object(source.view.keys.get('bindings')?.value) as object),
  );
  const used = new Set([...members.map(({ kind, source }) => kind === 'input' && source), ...renames]);
  const byState = line.flatMap(({ name, resolves }): [string, string][] => {
    // One that injects nothing fetches nothing, and gives better data than a guess.
    const stubs = resolves.filter(({ name, injectable }) => used.has(name) && injectable?.injections.length !== 0);
    const guessed = stubs.map((resolve): [string, string] => [
      resolve.name,
      /([^su]s|List)$/.test(resolve.name) ? '[]' : '{}',
    ]);
    return stubs.length ? [[name, objectOf(guessed)]] : [];
  });
  return byState.length ? objectOf(byState) : undefined;
}

const parityCheck = `it('shows and does what its legacy view does', async () => {
  // Each step runs on both, as in (app) => app.click('Save').
  const steps = [];
  expect(await checkParity({ ...options, state, params, steps })).toHaveNoFindings();
});`;

/** The spec without its parity check, if that is still as it was written. It needs the legacy view. */
export function withoutParityCheck(spec: string): string | undefined {
  const pattern = parityCheck
    .replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
    .replace(/\s+/g, '\\s*')
    .replaceAll("'", `['"]`);
  const rest = spec.replace(new RegExp(`\\s*${pattern}`), '');
  return rest === spec ? undefined : rest.replace('checkParity, ', '');
}

/** `undefined` for an abstract state with no state below it to open. */
export function specSource(app: App, state: State, drafts: Draft[], file: string): string | undefined {
  const opens = (one: State): boolean => !one.abstract && !one.future && !one.keys.has('redirectTo');
  const target = [state, ...app.states].find((one) => opens(one) && lineOf(app, one).includes(state));
  const main = mainModuleOf(app);
  if (!target || !main) return undefined;
  const line = lineOf(app, target);
  const required = line.flatMap(({ params }) =>
    params.filter((param) => param.in === 'path' && param.config === undefined),
  );
  const options = { modules: `[${quoted(main.name)}]`, user: userFor(app, line), resolves: stubsFor(line, drafts) };
  const names = '{ checkParity, stateHarness, useStateTesting }';
  const isModule = usesImports(scriptOf(main.call));
  const imports = `import ${names} from 'borderpost/testing';\nimport ${quoted(requestFor(path.dirname(file), path.join(app.root, main.file)))};\n\n`;
  return `${isModule ? imports : ''}describe(${quoted(state.name)}, () => {
    ${isModule ? '' : `const ${names} = window.borderpostTesting;`}
    useStateTesting();

    const state = ${quoted(target.name)};
    const params = ${objectOf(required.map(({ name, type }) => [name, type === 'int' ? '1' : "'1'"]))};
    // The checks see only what this data brings out. Fill in the resolves, and add 'http' for what the screen fetches.
    const options = {
      ${Object.entries(options)
        .flatMap(([key, value]) => (value ? `${key}: ${value},` : []))
        .join('\n')}
    };

    it('opens', async () => {
      const app = await stateHarness(options);
      expect(await app.go(state, params)).toLandOn(state);
    });

    ${parityCheck}
  });`;
}
