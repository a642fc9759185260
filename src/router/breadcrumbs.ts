import type { Transition } from '@uirouter/core';
import type { Unsubscribe } from '../common/emitter.js';
import type { Gate } from './gate.js';
import { titleOf } from './title.js';
import { keysOf } from './types.js';

export interface Breadcrumb {
  title: string;
  state: string;
  /** Absent for the current page, and for an abstract state that leads nowhere. */
  href?: string;
  current: boolean;
}

function trailOf({ router }: Gate, transition: Transition): Breadcrumb[] {
  const titled = transition.$to().path.flatMap((state) => {
    const title = titleOf(state, transition);
    return title ? [{ state, title }] : [];
  });
  return titled.map(({ state, title }, index) => {
    const current = index === titled.length - 1;
    const leads = !current && (!state.abstract || keysOf(state).default);
    const href = (leads && router.stateService.href(state.name, { '#': null })) || undefined;
    return { title, state: state.name, href, current };
  });
}

/** Calls `listener` at once, and after each move, with the titled states from the root to the current one. */
export function watchBreadcrumbs(gate: Gate, listener: (trail: Breadcrumb[]) => void): Unsubscribe {
  const { shown } = gate.navigation;
  listener(shown ? trailOf(gate, shown) : []);
  return gate.router.transitionService.onSuccess({}, (transition) =>
    listener(trailOf(gate, transition)),
  ) as Unsubscribe;
}
