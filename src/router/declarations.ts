import { isThenable } from '../common/maybe-async.js';
import {
  aFunction,
  aName,
  either,
  expectValue,
  isFunction,
  isName,
  isRecord,
  misuse,
  someNames,
  tableOf,
} from '../common/misuse.js';
import type { Expectation } from '../common/misuse.js';
import { expectRule } from '../permits/rule.js';
import type { Declaration } from './types.js';

const anInjectable: Expectation = [(value) => isFunction([value].flat().pop()), 'an injectable function'];
const isScreen = (value: unknown): boolean => isName(value) || isFunction(value);
const aScreen: Expectation = [
  // A promise is a record with no values.
  (value) => isScreen(value) || (isRecord(value) && !value['then'] && Object.values(value).every(isScreen)),
  "() => import('...') or an export's name",
];
const isLoadItem = (item: unknown): boolean =>
  isName(item) || isFunction(item) || (isRecord(item) && ['files', 'name', 'path', 'amd'].some((key) => item[key]));

const shape = {
  permitArea: aName,
  default: either(either(aName, anInjectable), [isThenable, 'a promise']),
  load: [(value) => [value].flat().every(isLoadItem), "URLs, ocLazyLoad modules or () => import('...')"],
  screen: aScreen,
  title: either([(value) => typeof value === 'string', 'text'], aFunction),
  rerun: tableOf(someNames),
  paramDefaults: tableOf(anInjectable),
} satisfies Record<string, Expectation>;

/** A misspelt constant gives `permit: undefined`. That guards nothing, and neither does a rule in `data` or in a view. */
export function warnOfIdleRule(state: Declaration): void {
  const misplaced = [state.data, ...Object.values(state.views ?? {})].some((part?: Declaration) => part?.permit);
  if (state.permit === undefined && ('permit' in state || misplaced)) {
    console.warn(
      `Borderpost: the 'permit' of '${state.name}' is undefined, so it guards nothing. Give the state a rule, or {}.`,
    );
  }
}

/** Throws for a malformed key. States that it refers to are not looked up, since they may come later. */
export function expectDeclaration(state: Declaration): void {
  const tried = `register state '${state.name}'`;
  for (const [key, expectation] of Object.entries(shape)) {
    const value = state[key as keyof typeof shape];
    if (value !== undefined) expectValue(tried, `'${key}'`, value, expectation);
  }
  if (state.permit !== undefined) expectRule(tried, state.permit, "'permit'");
  if (state.default && !state.abstract) {
    throw misuse(tried, "it has a 'default' but is not abstract", "Add abstract: true, or use 'redirectTo'");
  }
  if (state.screen && state.views) throw misuse(tried, "it has both 'screen' and 'views'", "Move 'screen' into a view");
  for (const [name, view] of Object.entries(state.views ?? {})) {
    const screen = (view as Declaration | undefined)?.screen;
    if (screen !== undefined) expectValue(tried, `'screen' of view '${name}'`, screen, aScreen);
  }
  const { resolve = {} } = state;
  const tokens = Array.isArray(resolve)
    ? (resolve as { token?: unknown; provide?: unknown }[]).map((entry) => entry.token ?? entry.provide)
    : Object.keys(resolve ?? {});
  for (const token of Object.keys(state.rerun ?? {})) {
    if (!tokens.includes(token))
      throw misuse(tried, `'rerun' names '${token}'`, "Name one of the state's own resolves");
  }
}
