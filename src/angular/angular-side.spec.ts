import { Component, Injectable, NgModule, destroyPlatform, inject, provideAppInitializer } from '@angular/core';
import { BrowserModule, createApplication, platformBrowser } from '@angular/platform-browser';
import {
  UpgradeModule,
  downgradeComponent,
  downgradeInjectable,
  downgradeModule,
  setAngularJSGlobal,
} from '@angular/upgrade/static';
import angular from 'angular';
import { startSite, until } from '../angularjs/app.fixture.js';
import { changeDetection, startHybrid } from './hybrid.fixture.js';
import { BpPermits, BpSession, angularSide } from './index.js';

@Injectable({ providedIn: 'root' })
class CreditCheck {
  session = inject(BpSession);
  async check({ params }: any) {
    return Number(params.amount) <= Number(this.session.user()?.['credit']);
  }
}

@Injectable({ providedIn: 'root' })
class Counter {
  static made = 0;
  id = ++Counter.made;
}

@Component({ selector: 'app-page', template: 'page {{ counter.id }} {{ session.signedIn() }}' })
class Page {
  counter = inject(Counter);
  session = inject(BpSession);
}

@Component({ selector: 'app-badge', template: 'badge {{ counter.id }}' })
class Badge {
  counter = inject(Counter);
}

// For the apps here that build a bridge of their own.
beforeAll(() => setAngularJSGlobal(angular));
beforeEach(() => void (Counter.made = 0));

describe('a check written as an Angular service', () => {
  const start = () =>
    startHybrid({
      exports: { CreditCheck },
      settings: { angularChecks: { credit: 'CreditCheck' }, angularServices: { creditCheck: 'CreditCheck' } },
      states: { 'app.private.buy': { url: '/buy/:amount', permit: 'credit' } },
    });

  it('backs a permit, and starts Angular only for someone who gets as far as it', async () => {
    const app = await start();
    expect(await app.go('app.private.buy', { amount: 5 })).toBe('app.public.signIn');
    expect(app.fetchAngular).not.toHaveBeenCalled();
    expect(await app.signInAs({ credit: 10 })).toBe('app.private.buy');
    expect(await app.go('app.private.buy', { amount: 50 })).toBe('app.public.forbidden');
    expect(app.errors).toEqual([]);
  });

  it('can be injected in AngularJS, and is named if that comes too early', async () => {
    const app = await start();
    expect(() => app.get('creditCheck')).toThrowError(/'CreditCheck'.*has not started.*bpAngular\.start/);
    await app.get('bpAngular').start();
    expect(app.get('creditCheck')).toBeInstanceOf(CreditCheck);
  });
});

describe('the bridge', () => {
  it('shows Angular the session and rights that a run block set before it started', async () => {
    const run = (session, permits) => (session.start({ token: 't' }), permits.grant('early'));
    const app = await startHybrid({
      url: '/page',
      exports: { BpPermits },
      states: { 'app.private.page': { url: '/page', permit: 'early', screen: () => Page } },
      setup: (module) => module.run(['bpSession', 'bpPermits', run]),
    });
    expect(app.text()).toBe('page 1 true');
    app.get('bpAngular').service('BpPermits').grant('late');
    expect(app.permits.list()).toEqual(['early', 'late']);
  });

  it("serves the app's own downgraded components once it has started", async () => {
    const app = await startHybrid({
      states: {
        legacy: { template: '<app-badge></app-badge>', resolve: { ready: ['bpAngular', (side) => side.start()] } },
      },
      setup: (module) => module.directive('appBadge', downgradeComponent({ component: Badge })),
    });
    await app.go('legacy');
    await until(() => app.text() === 'badge 1');
    expect(app.errors).toEqual([]);
  });

  const ownModule = () =>
    downgradeModule((providers) => createApplication({ providers: [providers, changeDetection()] }) as any);

  function startBeside(modules: string[], badgeFrom?: string, side = {}) {
    return startHybrid({
      side,
      url: '/page',
      html: '<app-badge></app-badge> <ui-view></ui-view>',
      requires: ['oc.lazyLoad', 'borderpost', ...modules],
      states: { page: { url: '/page', screen: () => Page } },
      setup: (module) =>
        module.directive('appBadge', downgradeComponent({ component: Badge, downgradedModule: badgeFrom })),
    });
  }

  it("joins the app's one downgraded module", async () => {
    const app = await startBeside([ownModule()]);
    await until(() => app.text() === 'badge 1 page 1 false');
    expect(app.errors).toEqual([]);
  });

  it('opens a cold deep link beside two downgraded modules', async () => {
    const modules = [ownModule(), ownModule()];
    const app = await startBeside(modules, modules[0]);
    await until(() => /^badge \d page \d false$/.test(app.text()));
    expect(Counter.made).toBe(2);
    expect(app.errors).toEqual([]);
  });

  it('joins the one of them that it is told to', async () => {
    const modules = [ownModule(), ownModule()];
    const app = await startBeside(modules, modules[0], { downgradedModule: modules[0] });
    await until(() => app.text() === 'badge 1 page 1 false');
    expect(app.errors).toEqual([]);
  });
});

describe('an app that boots with UpgradeModule', () => {
  @NgModule({ imports: [BrowserModule, UpgradeModule], providers: changeDetection() })
  class AppModule {
    ngDoBootstrap() {}
  }

  async function bootAngular() {
    // Earlier specs leave a platform of another kind.
    destroyPlatform();
    const ref = await platformBrowser().bootstrapModule(AppModule);
    booted.push(ref);
    return ref.injector;
  }
  const booted: { destroy(): void }[] = [];
  afterEach(() => booted.splice(0).forEach((ref) => ref.destroy()));

  it('shows screens from its own injector, and downgrades the permits and the session', async () => {
    const injector = await bootAngular();
    const upgrade = injector.get(UpgradeModule);
    const app = await startSite({
      bootstrap: upgrade.bootstrap.bind(upgrade),
      settings: { angular: () => ({ default: angularSide() }) },
      states: { 'app.private.page': { permit: 'see', screen: Page } },
      setup: (module) =>
        module.factory('permits', downgradeInjectable(BpPermits)).factory('session', downgradeInjectable(BpSession)),
    });
    app.get('session').start({ token: 't' });
    app.get('permits').grant('see');
    await app.go('app.private.page');
    expect(app.text()).toBe(`page ${injector.get(Counter).id} true`);

    await app.settle();
    const digests = spyOn(app.$rootScope, '$digest').and.callThrough();
    await app.ticks();
    await app.ticks();
    expect(digests.calls.count()).withContext('the two frameworks wake each other without end').toBeLessThan(3);

    app.get('permits').revoke('see');
    await app.settle();
    expect(app.at()).toBe('app.public.forbidden');
    expect(app.errors).toEqual([]);
  });

  it('names the service that is asked for before AngularJS has started', async () => {
    const injector = await bootAngular();
    expect(() => injector.get(BpSession)).toThrowError(/'borderpost'.*AngularJS has not started/);
  });
});

describe('a start of Angular that fails', () => {
  const failures = {
    throws: () => {
      throw new Error('no settings');
    },
    rejects: () => Promise.reject(new Error('no settings')),
  };
  for (const [how, fail] of Object.entries(failures)) {
    it(`is tried again on each move, if an initializer ${how}`, async () => {
      // Angular prints a failed start in development mode.
      spyOn(console, 'error');
      const services = { made: 0, ended: 0 };
      @Injectable({ providedIn: 'root' })
      class Poller {
        session = inject(BpSession);
        attempt = ++services.made;
        ngOnDestroy() {
          services.ended++;
        }
      }
      const app = await startHybrid({
        providers: [provideAppInitializer(() => (inject(Poller).attempt < 3 ? fail() : undefined))],
        states: { page: { screen: () => Page }, legacy: { template: '<app-badge></app-badge>' } },
        setup: (module) => module.directive('appBadge', downgradeComponent({ component: Badge })),
      });
      for (const expected of ['app.public.home', 'app.public.home', 'page'])
        expect(await app.go('page')).toBe(expected);
      expect([app.text(), services]).toEqual(['page 1 false', { made: 3, ended: 2 }]);
      await app.go('legacy');
      await until(() => app.text() === 'badge 1');
    });
  }
});
