import { Injector, inject, makeEnvironmentProviders, provideEnvironmentInitializer } from '@angular/core';
import type { EnvironmentProviders } from '@angular/core';
import { NavigationEnd, Router } from '@angular/router';
import { aFunction, aName, either, expectShape } from '../../common/misuse.js';
import { ROUTER_LINK } from '../standalone.js';
import type { RouterLink } from '../standalone.js';
import { Eviction } from './eviction.js';
import { ROUTER_PATHS } from './paths.js';
import type { RouterPaths } from './paths.js';
import { ReturnUrl } from './return-url.js';
import { leavesOf, placeOf, questionAt } from './route-rules.js';

function linkToRouter(): RouterLink {
  const router = inject(Router);
  const injector = inject(Injector);
  return {
    question(params) {
      const { root } = router.routerState.snapshot;
      const current = questionAt(placeOf(leavesOf(root)[0] ?? root));
      return { ...current, params: params ?? current.params };
    },
    onChange: (listener) => router.events.subscribe((event) => event instanceof NavigationEnd && listener()),
    // Asked for late, because it needs the kit that this link is part of.
    get state() {
      return injector.get(ReturnUrl).url;
    },
    resume: () => injector.get(ReturnUrl).resume(),
  };
}

/** Tells the guards where refusals go, and lets checks see the current route. */
export function provideBorderpostRouter(paths: RouterPaths = {}): EnvironmentProviders {
  const shape = { signIn: either(aName, aFunction), forbidden: aName, home: aName };
  expectShape('take its settings', 'provideBorderpostRouter()', paths, shape);
  return makeEnvironmentProviders([
    { provide: ROUTER_PATHS, useValue: paths },
    { provide: ROUTER_LINK, useFactory: linkToRouter },
    // From the first move on, so that a sign-in on a page that no guard has seen also leads home.
    provideEnvironmentInitializer(() => {
      const injector = inject(Injector);
      inject(Router).events.subscribe(() => injector.get(Eviction));
    }),
  ]);
}
