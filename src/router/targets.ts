import type { StateObject, TargetState, TransitionOptions, UIRouter } from '@uirouter/core';
import { aName, expectValue, misuse } from '../common/misuse.js';
import type { Params } from '../permits/rule.js';

/** Finds a state by name, by declaration or through its placeholder. */
export const findState = (router: UIRouter, state: unknown, relative?: StateObject): StateObject | undefined =>
  router.stateService.target(state as string, {}, { relative }).$state();

/** ui-router drops a redirect to a missing state without a word, so this throws instead. */
export function targetFor(
  router: UIRouter,
  from: string | undefined,
  name: unknown,
  params: Params,
  options: TransitionOptions,
): TargetState {
  const tried = `redirect from '${from}'`;
  expectValue(tried, 'the target', name, aName);
  const base = (options.relative as StateObject | undefined)?.name.replace(/\.\*\*$/, '');
  // A child that is not loaded yet can be found by its full name only.
  const identifier =
    (name as string).startsWith('.') && !findState(router, name, options.relative as StateObject)
      ? `${base}${name as string}`
      : (name as string);
  const target = router.stateService.target(identifier, params, options);
  if (target.exists()) return target;
  throw misuse(tried, `there is no state '${identifier}'`, 'Register it, or correct the name');
}
