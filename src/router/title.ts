import type { Transition } from '@uirouter/core';
import { isName } from '../permits/misuse.js';
import type { Gate } from './gate.js';
import { keysOf } from './types.js';
import type { Declaration } from './types.js';

/** The title of a state on the path of a finished transition. */
export function titleOf({ title }: Declaration, transition: Transition): string | undefined {
  if (typeof title !== 'function') return title;
  const tokens = (transition.getResolveTokens() as unknown[]).filter(isName);
  const resolves = Object.fromEntries(tokens.map((token) => [token, transition.injector().get(token)]));
  return title({ params: transition.params(), resolves });
}

export function registerTitle({ router, settings: { title: format } }: Gate): void {
  if (format === false) return;
  /** The page's own title, kept while a state's stands in its place. */
  let original: string | undefined;
  router.transitionService.onSuccess({}, (transition) => {
    const state = transition
      .$to()
      .path.map(keysOf)
      .filter(({ title }) => title)
      .pop();
    const title = state && titleOf(state, transition);
    if (title) {
      original ??= document.title;
      document.title = typeof format === 'function' ? format(title) : title;
    } else if (original !== undefined) {
      document.title = original;
      original = undefined;
    }
  });
}
