import type { StateObject, Transition } from '@uirouter/core';
import { isName } from '../common/misuse.js';
import type { Gate } from './gate.js';
import { resolvablesOf } from './internals.js';
import { keysOf } from './types.js';

/** The title of a state on the path of a finished transition. It sees its own resolves and its ancestors'. */
export function titleOf(state: StateObject, transition: Transition): string | undefined {
  const { title } = keysOf(state);
  if (typeof title !== 'function') return title;
  const tokens = state.path
    .flatMap(resolvablesOf)
    .map(({ token }): unknown => token)
    .filter(isName);
  const resolves = Object.fromEntries(tokens.map((token) => [token, transition.injector(state).get(token)]));
  return title({ params: transition.params(), resolves });
}

export function registerTitle({ router, settings: { title: format } }: Gate): void {
  if (format === false) return;
  /** The page's own title, kept while a state's stands in its place. */
  let original: string | undefined;
  router.transitionService.onSuccess({}, (transition) => {
    const { path } = transition.$to();
    const title = path.reduceRight((found: string | undefined, state) => found || titleOf(state, transition), '');
    if (title) {
      original ??= document.title;
      document.title = typeof format === 'function' ? format(title) : title;
    } else if (original !== undefined) {
      document.title = original;
      original = undefined;
    }
  });
}
