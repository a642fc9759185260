import type { Kit } from '../../angularjs/kit.js';
import { isThenable } from '../../common/maybe-async.js';
import type { Check } from '../../permits/permits.js';
import type { LazyCode } from './lazy-code.js';
import type { Loads } from './loads.js';
import type { Work } from './work.js';

/** Has the kit tell what it loads and what it waits for. */
export function watchKit(kit: Kit, work: Work, loads: Loads, lazyCode: LazyCode): void {
  const { loader, permits, gate } = kit;
  const { load, once } = loader;
  const { define, waitFor } = permits;

  loader.adapters.push(lazyCode.adapt);
  loader.load = (state) => {
    const loading = load(state);
    return loading && loads.code(state.name, loading);
  };
  // An island starts Angular with no transition under way.
  loader.once = (key, subject, start) => {
    const state = gate.navigation.running?.to().name ?? gate.router.globals.current.name ?? '';
    const loading = once(key, subject, start);
    return loading && work.track(subject, loads.code(state, loading, subject));
  };

  permits.waitFor = (loading) =>
    waitFor(isThenable(loading) ? work.note('the rights given to waitFor()', loading) : loading);
  permits.define = (name, meaning) => {
    if (typeof meaning !== 'function') return define(name, meaning);
    const watched: Check = (context) => {
      const answer = meaning(context);
      return isThenable(answer) ? work.note(`the check '${name}'`, answer) : answer;
    };
    define(name, watched);
  };
}
