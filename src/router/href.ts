import type { StateObject, UIRouter, UrlMatcher } from '@uirouter/core';
import { isName } from '../common/misuse.js';
import { isFuture } from './registry.js';
import type { Registry } from './registry.js';
import { findState } from './targets.js';
import { keysOf } from './types.js';

/** Gives links their whole URL where ui-router knows only its start, so that they open in a new tab. */
export function completeHrefs(router: UIRouter, registry: Registry): void {
  const { stateService } = router;
  const href = stateService.href.bind(stateService);
  const lazyUrls = new Map<string, UrlMatcher>();

  /** The URL of a state that is declared, but waits for the parent that a placeholder will load. */
  function lazyUrl(name: string, placeholder: StateObject): UrlMatcher {
    let url = lazyUrls.get(name);
    if (!url) {
      const parent = name.slice(0, name.lastIndexOf('.'));
      const isTop = `${name}.**` === placeholder.name;
      const fragment = (isTop ? placeholder.self : registry.declared(name))?.url?.replace('{remainder:any}', '') ?? '';
      const own = router.urlMatcherFactory.compile(fragment.replace(/^\^/, ''));
      const base = isTop ? placeholder.parent.navigable?.url : lazyUrl(parent, placeholder);
      lazyUrls.set(name, (url = base && fragment[0] !== '^' ? base.append(own) : own));
    }
    return url;
  }

  stateService.href = (name, params, options) => {
    // ui-router's URL rules pass objects, and compare the parent's own URL with the current one.
    if (!isName(name)) return href(name, params, options);
    let state = findState(router, name, (options?.relative ?? stateService.$current) as StateObject);
    if (state && isFuture(state) && state.name !== name && registry.declared(name)) {
      const all = { ...(options?.inherit !== false && stateService.params), '#': null, ...params };
      return router.urlRouter.href(lazyUrl(name, state), all, { absolute: !!options?.absolute });
    }
    const passed = new Set<StateObject>();
    while (state && isName(keysOf(state).default) && !passed.has(state)) {
      passed.add(state);
      state = findState(router, keysOf(state).default, state);
    }
    return (passed.size && state && !isFuture(state) && href(state, params, options)) || href(name, params, options);
  };
}
