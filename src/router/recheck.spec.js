import { deferred, startApp, startSite } from '../angularjs/app.fixture.js';

async function asAdmin(options) {
  const app = await startSite(options);
  await app.signInAs({ roles: ['admin'] });
  await app.go('app.private.admin');
  return app;
}

describe('when rights change', () => {
  for (const [where, run] of [
    ['outside a digest', (_, task) => task()],
    ['inside a digest', (app, task) => app.$rootScope.$apply(() => app.$rootScope.$evalAsync(task))],
  ]) {
    it(`${where}, a state that no longer passes is left`, async () => {
      const app = await asAdmin();
      run(app, () => app.permits.revoke('admin'));
      await app.settle();
      expect([app.text(), app.history(), app.errors]).toEqual(['[app.public.forbidden]', ['/', '/forbidden'], []]);
    });
  }

  it('a state that still passes is not rebuilt', async () => {
    const app = await asAdmin();
    const onStart = jasmine.createSpy('onStart');
    app.get('$transitions').onStart({}, onStart);
    app.permits.revoke('admin');
    app.permits.grant('admin', 'more');
    await app.settle();
    expect(onStart).not.toHaveBeenCalled();
  });

  it('a role or a definition counts as well, and so does refresh()', async () => {
    let open = true;
    for (const change of [
      (permits) => permits.defineRole('admin', {}),
      (permits) => permits.define('x', () => false),
      (permits) => ((open = false), permits.refresh()),
    ]) {
      const app = await startSite({
        settings: { roles: { admin: { grants: ['x'] } } },
        states: { 'app.private.admin': { url: '/admin', permit: { all: ['x', 'open'] } } },
      });
      app.permits.define('open', () => open);
      await app.signInAs({ roles: ['admin'] });
      expect(await app.go('app.private.admin')).toBe('app.private.admin');
      change(app.permits);
      await app.settle();
      expect(app.at()).toBe('app.public.forbidden');
      app.stop();
    }
  });

  it('the user goes home if there is no other target', async () => {
    const app = await asAdmin({ settings: { forbidden: undefined } });
    app.permits.set([]);
    await app.settle();
    expect(app.at()).toBe('app.public.home');
  });

  it('the view is emptied if home is refused too, and comes back with the right', async () => {
    const app = await asAdmin({ settings: { forbidden: undefined, home: 'app.private.admin' } });
    app.permits.set([]);
    await app.settle();
    expect([app.text(), app.url(), app.errors]).toEqual(['', '/admin', []]);
    app.permits.set(['admin']);
    await app.settle();
    expect(app.text()).toBe('[app.private.admin]');
  });

  it("the page's uiCanExit cannot keep it up", async () => {
    const controller = [
      function () {
        this.uiCanExit = () => false;
      },
    ];
    const app = await asAdmin({ states: { 'app.private.admin': { permit: 'admin', template: 'secret', controller } } });
    app.permits.set([]);
    await app.settle();
    expect(app.text()).not.toContain('secret');
  });

  it('the page does not outstay a move away that is slow', async () => {
    const slow = deferred();
    const states = { 'app.public.slow': { url: '/slow', resolve: { data: [() => slow.promise] } } };
    const app = await asAdmin({ states });
    app.$state.go('app.public.slow');
    await app.ticks();
    app.permits.set([]);
    await app.ticks();
    expect(app.text()).toBe('');
    slow.resolve();
    await app.settle();
    expect([app.text(), app.errors]).toEqual(['[app.public.slow]', []]);
  });

  it('the page comes back if the right does and the slow move fails', async () => {
    const slow = deferred();
    const app = await asAdmin({ states: { 'app.public.slow': { resolve: { data: [() => slow.promise] } } } });
    app.$state.go('app.public.slow');
    for (const names of [[], ['admin']]) await (app.permits.set(names), app.ticks());
    slow.reject(new Error('down'));
    await app.settle();
    expect([app.text(), app.messages()]).toEqual(['[app.private.admin]', ['down']]);
  });

  it('a sign-out and a move of its own make one move', async () => {
    const app = await asAdmin();
    app.session.signOut();
    expect(await app.go('app.public.about')).toBe('app.public.about');
    expect(app.errors).toEqual([]);
  });

  it('subscribers hear, until they stop, even if one of them throws', async () => {
    const app = await startApp();
    const listener = jasmine.createSpy('listener');
    app.permits.subscribe(jasmine.createSpy().and.throwError('bad listener'));
    const stop = app.permits.subscribe(listener);
    app.permits.grant('a');
    stop();
    app.permits.grant('b');
    expect(listener).toHaveBeenCalledTimes(1);
    expect(app.messages()).toEqual(['bad listener', 'bad listener']);
  });
});

describe('a deep link while rights are loading', () => {
  const start = (loading, settings) =>
    startSite({
      url: '/reports',
      settings,
      states: { 'app.public.reports': { url: '/reports', permit: 'reports' } },
      setup: (module) => module.run(['bpPermits', (permits) => permits.waitFor(loading(permits))]),
    });

  it('waits and then opens', async () => {
    const later = (permits) => new Promise((resolve) => setTimeout(resolve, 500)).then(() => permits.set(['reports']));
    const app = await start(later);
    expect([app.at(), app.history(), app.errors]).toEqual(['app.public.reports', ['/reports'], []]);
  });

  it('is refused with one error if they fail', async () => {
    const app = await start(() => Promise.reject(new Error('rights are down')));
    expect([app.at(), app.messages()]).toEqual(['app.public.signIn', ['rights are down']]);
    expect(app.permits.explain('app.public.reports').reason).toBe('rights-failed');
  });

  it('is refused with one error if they time out', async () => {
    const app = await start(() => deferred().promise, { timeout: 20 });
    expect([app.at(), app.messages()]).toEqual(['app.public.signIn', [jasmine.stringContaining('no answer came')]]);
  });
});
