import { DSRPlugin } from '@uirouter/dsr';
import { StickyStatesPlugin } from '@uirouter/sticky-states';
import { deferred, startSite, until } from '../angularjs/app.fixture.js';

const ann = { id: 'ann', name: 'ann', roles: ['admin'] };
const bob = { id: 'bob', name: 'bob', roles: ['admin'] };
const never = () => deferred().promise;
const exitGuard = (uiCanExit) => [
  function () {
    this.uiCanExit = uiCanExit;
  },
];
const withPlugins =
  (...plugins) =>
  (module) =>
    module.config(['$uiRouterProvider', (router) => plugins.forEach((plugin) => router.plugin(plugin))]);

async function onSecret(page, { states, ...options } = {}) {
  const app = await startSite({
    ...options,
    states: { 'app.private.secret': { url: '/secret', template: 'secret', ...page }, ...states },
  });
  await app.signInAs(ann);
  expect(await app.go('app.private.secret')).toBe('app.private.secret');
  return app;
}

describe('when the session ends', () => {
  for (const [kind, answer] of Object.entries({ 'never answers': never, refuses: () => false })) {
    it(`a uiCanExit that ${kind} hears once, after the page has gone, and stops nothing`, async () => {
      const heard = [];
      const app = await onSecret({
        controller: exitGuard((move) => (heard.push([app.text(), move.to().name]), answer())),
      });
      app.session.signOut();
      await until(() => heard.length);
      expect([heard, app.errors]).toEqual([[['[app.public.signIn]', 'app.public.signIn']], []]);
    });
  }

  it('the page goes from behind a dialog that was already open', async () => {
    const dialog = deferred();
    const uiCanExit = jasmine.createSpy('uiCanExit').and.returnValue(dialog.promise);
    const app = await onSecret({ controller: exitGuard(uiCanExit) });
    app.$state.go('app.public.about');
    app.session.signOut();
    await until(() => app.text() === '');
    dialog.resolve(false);
    await until(() => app.at() === 'app.public.signIn');
    expect(uiCanExit).toHaveBeenCalledTimes(1);
  });

  it('a public parent cannot veto the way to sign-in, and a shell that stays is not rebuilt', async () => {
    const onShell = jasmine.createSpy('shell');
    const app = await startSite({
      settings: { borders: { app: { template: '<ui-view></ui-view>', controller: [onShell] } } },
      states: {
        'app.shop': { controller: exitGuard(() => false) },
        'app.shop.cart': { permit: { signedIn: true } },
      },
    });
    await app.signInAs(ann);
    await app.go('app.shop.cart');
    app.session.signOut();
    await app.settle();
    expect([app.text(), onShell.calls.count()]).toEqual(['[app.public.signIn]', 1]);
  });

  const slowWays = {
    'a resolve of the sign-in page': [{ 'app.public.signIn': { resolve: { slow: [never] } } }],
    'the code of the sign-in page': [{ 'app.public.signIn': { load: never } }],
    'a redirect function': [{ member: { abstract: true, permit: { signedIn: true, redirectTo: never } } }, 'member'],
  };
  for (const [kind, [states, parent = 'app.private']] of Object.entries(slowWays)) {
    it(`the page does not wait for ${kind}`, async () => {
      const app = await startSite({ states: { ...states, secret: { parent, template: 'secret' } } });
      await app.signInAs(ann);
      await app.go('secret');
      expect(app.text()).toBe('secret');
      app.session.signOut();
      await app.ticks();
      expect(app.text()).toBe('');
    });
  }

  it('a page does not wait for its own slow check, and comes back if that holds', async () => {
    const slow = deferred();
    const app = await startSite({ states: { doc: { permit: 'readable', template: 'doc' } } });
    app.permits.define('readable', ({ user }) => !!user || slow.promise);
    await app.signInAs(ann);
    await app.go('doc');
    app.session.signOut();
    await app.ticks();
    expect(app.text()).toBe('');
    slow.resolve(true);
    await until(() => app.text() === 'doc');
  });

  it('a page from the back/forward cache goes before any timer runs', async () => {
    const app = await onSecret();
    app.session.signOut();
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
    expect(app.text()).not.toContain('secret');
  });
});

describe('when another person signs in', () => {
  let built;
  const shell = () => ({
    template: 'for {{ $resolve.name }} <ui-view></ui-view>',
    resolve: { name: ['bpSession', (session) => (built++, session.user?.name ?? 'a guest')] },
    controller: exitGuard(() => false),
  });
  const start = () => ((built = 0), startSite({ settings: { borders: { app: shell() } } }));

  it('a guest, and the same person after a sign-out, rebuild nothing', async () => {
    const app = await start();
    await app.signInAs(ann);
    app.session.signOut();
    await app.settle();
    await app.signInAs(ann);
    expect(built).toBe(1);
  });

  for (const signsOut of [false, true]) {
    it(`${signsOut ? 'after a sign-out' : 'directly'}, every state is entered anew, whatever uiCanExit says`, async () => {
      const app = await start();
      await app.signInAs(ann);
      if (signsOut) await (app.session.signOut(), app.settle());
      await app.signInAs(bob);
      expect([app.text(), built, app.history(), app.errors]).toEqual(['for bob [app.public.home]', 2, ['/'], []]);
    });
  }

  it("the app's own move enters every state anew too", async () => {
    const borders = { app: { ...shell(), controller: undefined } };
    const app = await startSite({ settings: { borders } });
    await app.signInAs(ann);
    app.session.start({ token: 'other', user: bob });
    await app.go('app.public.about');
    expect([app.text(), app.errors]).toEqual(['for bob [app.public.about]', []]);
  });

  it('a move in flight starts again, and what it had resolved is dropped', async () => {
    const slow = deferred();
    const name = ['bpSession', ({ user }) => slow.promise.then(() => user.name)];
    const app = await startSite({
      states: { pay: { url: '/pay', template: '{{ $resolve.name }}', resolve: { name } } },
    });
    await app.signInAs(ann);
    app.$state.go('pay');
    await app.ticks();
    app.session.start({ token: 'other', user: bob });
    slow.resolve();
    await app.settle();
    expect([app.text(), app.history(), app.errors]).toEqual(['bob', ['/', '/pay'], []]);
  });

  it('a state that signs in a nameless user whenever it is entered still opens', async () => {
    let tokens = 0;
    const user = ['bpSession', (session) => session.start({ token: `token ${tokens++}` })];
    const app = await startSite({ settings: { borders: { app: { resolve: { user } } } } });
    app.$state.reload();
    await app.settle();
    expect([app.text(), app.errors]).toEqual(['[app.public.home]', []]);
  });

  it('a page that the second person may not see is left', async () => {
    const app = await onSecret({ permit: 'admin' });
    expect(await app.signInAs({ id: 'bob' })).toBe('app.public.forbidden');
  });

  it("the first person's page stays down if it cannot be entered anew", async () => {
    const data = ['bpSession', ({ user }) => (user.id === 'ann' ? 1 : Promise.reject(new Error('down')))];
    const app = await onSecret({ resolve: { data } });
    await app.signInAs(bob);
    expect([app.text(), app.messages()]).toEqual(['', ['down']]);
  });
});

describe('with sticky states and deep state redirect', () => {
  async function withInactiveTab() {
    const tab = (name, more) => ({ sticky: true, url: `/${name}`, views: { [name]: { template: name } }, ...more });
    const app = await startSite({
      html: '<ui-view></ui-view> <p ui-view="pay"></p> <p ui-view="news"></p> <p ui-view="help"></p>',
      setup: withPlugins(StickyStatesPlugin, DSRPlugin),
      states: { pay: tab('pay', { permit: 'admin', dsr: true }), 'pay.slip': {}, news: tab('news'), help: tab('help') },
    });
    await app.signInAs(ann);
    for (const name of ['pay.slip', 'news', 'help']) await app.go(name);
    expect(app.text()).toBe('pay news help');
    const inactives = () => app.get('$uiRouter').getPlugin('sticky-states').inactives();
    return Object.assign(app, { inactives: () => inactives().map(({ name }) => name) });
  }

  it('an inactive state that no longer passes is exited, and the others stay', async () => {
    const app = await withInactiveTab();
    app.session.signOut();
    await app.settle();
    expect([app.text(), app.inactives(), app.url(), app.errors]).toEqual(['news help', ['news'], '/help', []]);
    expect(await app.go('pay')).toBe('app.public.signIn');
  });

  it('an active one is exited, not kept for later', async () => {
    const app = await withInactiveTab();
    expect(await app.go('pay')).toBe('pay.slip');
    app.permits.set([]);
    await app.settle();
    expect([app.at(), app.inactives(), app.errors]).toEqual(['app.public.forbidden', ['news', 'help'], []]);
    expect(app.text()).toBe('[app.public.forbidden] news help');
  });

  it('another person finds none of them', async () => {
    const app = await withInactiveTab();
    await app.signInAs(bob);
    expect([app.text(), app.inactives(), app.errors]).toEqual(['help', [], []]);
  });
});
