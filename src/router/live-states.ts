import type { StateObject, Transition, UIRouter } from '@uirouter/core';
import { setViews } from './internals.js';

/** The states that are entered and not yet exited: the current path, and the inactive ones of sticky states. */
export interface LiveStates {
  /** For each, the last move that had it on its path. */
  pages: ReadonlyMap<StateObject, Transition>;
  /** Destroys the views of a page's states, from the named one down if it has that, and gives those states. */
  hide(page: Transition, from?: string): StateObject[];
  /** Builds them again. */
  show(page: Transition): void;
}

export function trackLiveStates(router: UIRouter): LiveStates {
  const pages = new Map<StateObject, Transition>();
  const hidden = new Set<StateObject>();

  function setShown(page: Transition, shown: boolean, from = ''): StateObject[] {
    const { path, includes } = page.$to();
    const states = path.filter((state) => pages.get(state) === page && (state.includes[from] || !includes[from]));
    const views = states.flatMap((state) => (hidden.has(state) === shown ? page.views('to', state) : []));
    for (const state of states) hidden[shown ? 'delete' : 'add'](state);
    if (views.length) setViews(router, views, shown);
    return states;
  }

  router.transitionService.onSuccess({}, (page) => {
    for (const { state } of page.treeChanges('exiting')) {
      pages.delete(state);
      hidden.delete(state);
    }
    for (const state of page.$to().path) pages.set(state, page);
    // The move has passed every rule on its path, so a state that it retained may be seen again.
    setShown(page, true);
  });

  return { pages, hide: (page, from) => setShown(page, false, from), show: (page) => void setShown(page, true) };
}
