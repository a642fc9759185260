import { startSite, tick, until } from '../angularjs/app.fixture.js';

const wanted = '/orders/7?tab=a%20b#total';
const start = ({ settings, ...options } = {}) =>
  startSite({
    states: { 'app.private.order': { url: '/orders/:id?tab', params: { draft: null } } },
    settings: { session: { storage: 'local' }, ...settings },
    ...options,
  });

describe('after sign-in', () => {
  for (const base of [undefined, '/shop/']) {
    it(`the user returns once, with params, query and hash, under ${base ? 'HTML5' : 'hash'} URLs`, async () => {
      const app = await start({ url: wanted, base });
      expect([app.at(), app.session.returnTo]).toEqual(['app.public.signIn', 'app.private.order']);
      await app.signInAs();
      expect([app.history(), app.session.returnTo]).toEqual([[wanted], undefined]);
      app.session.signOut();
      await app.settle();
      expect(await app.signInAs()).toBe('app.public.home');
      expect(app.errors).toEqual([]);
    });
  }

  const signInPages = {
    'is for guests only': { page: { permit: { signedIn: false, redirectTo: 'app.public.home' } } },
    'keeps the refused URL': { rule: { redirectTo: { state: 'app.public.signIn', options: { location: false } } } },
  };
  for (const [kind, { page, rule }] of Object.entries(signInPages)) {
    it(`the user returns from a sign-in page that ${kind}, asking each check once`, async () => {
      const check = jasmine.createSpy('check').and.returnValue(true);
      const app = await startSite({
        url: '/wanted',
        states: {
          'app.public.signIn': { url: '/sign-in', ...page },
          wanted: {
            url: '/wanted',
            permit: { signedIn: true, all: ['check'], ...rule },
            resolve: { slow: [() => tick()] },
          },
        },
      });
      app.permits.define('check', check);
      expect(await app.signInAs()).toBe('wanted');
      expect([app.history(), check.calls.count(), app.errors]).toEqual([['/wanted'], 1, []]);
    });
  }

  it('params that no URL holds come along', async () => {
    const app = await start();
    await app.go('app.private.order', { id: '1', draft: { lines: 2 } });
    await app.signInAs();
    expect(app.$state.params.draft).toEqual({ lines: 2 });
  });

  it('a forbidden target gives way to home', async () => {
    const app = await start({ url: '/admin' });
    expect(await app.signInAs()).toBe('app.public.home');
  });

  it('the target survives a reload of the sign-in page', async () => {
    (await start({ url: wanted })).stop();
    const app = await start({ url: '/sign-in' });
    await app.signInAs();
    expect(app.url()).toBe(wanted);
  });

  for (const stored of [
    { version: 1, state: 'https://example.com/', url: 'https://example.com/' },
    { version: 1, state: 'app.private.order', url: '//example.com/' },
    'garbage',
  ]) {
    it(`a stored target that is no state of the app leads home: ${JSON.stringify(stored)}`, async () => {
      sessionStorage.setItem('borderpost.returnTo', JSON.stringify(stored));
      const app = await start({ url: '/sign-in' });
      expect([await app.signInAs(), app.url()]).toEqual(['app.public.home', '/']);
    });
  }

  it('someone who wandered off stays where they signed in', async () => {
    const app = await start({ url: wanted });
    await app.go('app.public.about');
    expect(await app.signInAs()).toBe('app.public.about');
  });

  it("the app's own move wins, without an error", async () => {
    const app = await start({ url: wanted });
    app.session.start({ token: 't' });
    expect(await app.go('app.private.account')).toBe('app.private.account');
    expect(app.errors).toEqual([]);
  });

  it('the target survives a trip to an outside sign-in page', async () => {
    const signIn = jasmine.createSpy('signIn');
    const first = await start({ url: wanted, settings: { signIn } });
    await until(() => signIn.calls.any());
    expect([first.text(), signIn.calls.count()]).toEqual(['', 1]);
    first.stop();
    const setup = (module) => module.run(['bpSession', (session) => session.start({ token: 'from outside' })]);
    const app = await start({ url: '/about', settings: { signIn }, setup });
    expect([app.url(), app.errors]).toEqual([wanted, []]);
  });
});

describe('the way back', () => {
  const signInFirst = (module) => module.run(['bpSession', (session) => session.start({ token: 't' })]);

  it('is there for resume() after a second step, until the user moves on', async () => {
    for (const [next, end] of [
      [undefined, wanted],
      ['app.private.account', '/'],
    ]) {
      const app = await start({ url: wanted, settings: { session: { storage: 'memory' } } });
      await app.go('app.public.about');
      await app.signInAs();
      if (next) await app.go(next);
      app.session.resume();
      await app.settle();
      expect(app.url()).toBe(end);
    }
  });

  it('is not undone by a resume() that follows the automatic one', async () => {
    const app = await start({ url: wanted });
    await app.signInAs();
    app.session.resume();
    await app.settle();
    expect(app.url()).toBe(wanted);
  });

  it('leads from a callback page, after a button on the sign-in page', async () => {
    (await start({ url: wanted })).stop();
    const app = await start({ url: '/about' });
    await app.signInAs();
    expect([app.url(), app.session.returnTo]).toEqual([wanted, undefined]);
  });

  for (const [url, end] of [
    ['/account', '/account'],
    ['/', '/orders/7'],
  ]) {
    it(`of an outside sign-in, as the first release stored it, leads from ${url} to ${end}`, async () => {
      const stored = { version: 1, state: 'app.private.order', url: '/orders/7', via: '' };
      sessionStorage.setItem('borderpost.returnTo', JSON.stringify(stored));
      const app = await start({ url, setup: signInFirst });
      expect([app.url(), app.session.returnTo]).toEqual([end, undefined]);
    });
  }

  it('does not take over a public address that a user who is signed in has typed', async () => {
    (await start({ setup: signInFirst })).stop();
    sessionStorage.setItem(
      'borderpost.returnTo',
      JSON.stringify({ version: 1, state: 'app.private.account', via: '' }),
    );
    spyOnProperty(Document.prototype, 'referrer').and.returnValue('');
    expect((await start({ url: '/about' })).url()).toBe('/about');
  });

  it('leads home under the prefix of the sign-in page', async () => {
    const app = await startSite({
      url: '/l/de/login',
      settings: { signIn: 'site.login', home: 'site.home' },
      states: { site: { url: '/l/:lang', abstract: true }, 'site.login': { url: '/login' }, 'site.home': { url: '/' } },
    });
    await app.signInAs();
    expect([app.url(), app.errors]).toEqual(['/l/de/', []]);
  });

  for (const move of [($state) => $state.reload(), ($state) => $state.go('app.private.account')]) {
    it(`is not set by a move right after a sign-out: ${move}`, async () => {
      const app = await start({ url: wanted });
      await app.signInAs();
      app.session.signOut();
      move(app.$state);
      await app.settle();
      expect([app.at(), app.session.returnTo]).toEqual(['app.public.signIn', undefined]);
    });
  }

  for (const [id, end] of [
    ['ann', wanted],
    ['bob', '/'],
  ]) {
    it(`from the page where ann's session ended takes ${id} to ${end}, after a reload too`, async () => {
      const first = await start({ url: wanted, server: () => [401] });
      await first.signInAs({ id: 'ann' });
      first
        .get('$http')
        .get('/api/orders')
        .catch(() => undefined);
      await until(() => first.at() === 'app.public.signIn');
      await first.settle();
      first.stop();
      const app = await start({ url: '/sign-in' });
      await app.signInAs({ id });
      expect(app.url()).toBe(end);
    });
  }
});
