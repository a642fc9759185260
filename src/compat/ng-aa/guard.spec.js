import routerDefault from '../angular-ui-router-default/index.js';
import ngAA from './index.js';
import { startAuthApp, storeSignIn } from './ng-aa.fixture.js';

const events = ['authenticationAccepted', 'authenticationDenied', 'permissionAccepted', 'permissionDenied'];

describe("ngAA's guard", () => {
  it('sends a guest to sign in, and then to afterSigninRedirectTo', async () => {
    const app = await startAuthApp({ url: '/account' });
    app.listen(...events, 'signinBegin', 'signinSuccess');
    expect(app.at()).toBe('signin');
    await app.go('account');
    await app.go('posts');
    expect(await app.click('button')).toBe('home');
    expect(await app.go('account')).toBe('account');
    expect(await app.go('posts')).toBe('posts');
    expect(app.heard).toEqual([
      'authenticationDenied Not authenticated',
      'permissionDenied Not authenticated',
      'signinBegin',
      'signinSuccess 200',
      'authenticationAccepted account',
      'permissionAccepted posts',
    ]);
    expect(app.errors).toEqual([]);
  });

  for (const [permits, allowed] of [
    [{ withAll: ['Post:edit', 'Post:*'] }, true],
    [{ withAll: ['Post:edit', 'User:edit'] }, false],
    [{ withAll: [] }, true],
    [{ withAny: ['User:edit', 'Post:edit'] }, true],
    [{ withAny: [] }, false],
    [{ withOnly: 'Post:delete' }, false],
    [{ withOnly: 'admin' }, false],
    [{ withOnly: 'Post:edit', withAll: ['User:edit'] }, true],
    [{ withAll: ['User:edit'], withAny: ['Post:edit'] }, false],
    [{ withAll: 'Post:edit' }, false],
    [{}, false],
  ]) {
    it(`${allowed ? 'lets in' : 'turns away'} for ${JSON.stringify(permits)}`, async () => {
      storeSignIn();
      const app = await startAuthApp({ states: { page: { data: { permits } } } });
      app.listen('permissionDenied');
      expect(app.permits.canAccess('page')).toBe(allowed);
      expect(await app.go('page')).toBe(allowed ? 'page' : 'signin');
      expect(app.heard).toEqual(allowed ? [] : ['permissionDenied Not permitted']);
    });
  }

  it("lets a child's permits replace its parent's, and judges the default child", async () => {
    storeSignIn();
    const states = {
      users: { abstract: '.me', template: '<ui-view></ui-view>', data: { permits: { withOnly: 'User:edit' } } },
      'users.me': { data: { permits: { withOnly: 'Post:edit' } } },
      'users.all': {},
    };
    const app = await startAuthApp({ requires: [ngAA, routerDefault], states });
    expect(await app.go('users')).toBe('users.me');
    expect(await app.go('users.all')).toBe('signin');
  });

  it('mixes with native rules, which take the user back after a sign-in', async () => {
    const states = {
      native: { url: '/native', permit: 'admin' },
      'native.old': { data: { permits: { withOnly: 'extra' } } },
    };
    const app = await startAuthApp({ states, url: '/native' });
    expect(app.at()).toBe('signin');
    expect(await app.click('button')).toBe('native');
    expect(await app.go('native.old')).toBe('signin');
    app.permits.grant('extra');
    expect(await app.go('native.old')).toBe('native.old');
  });

  it("keeps the app's own sign-in state", async () => {
    const app = await startAuthApp({
      auth: { signinState: 'login' },
      states: { login: { data: { authenticated: true } } },
    });
    expect(await app.go('account')).toBe('login');
    expect(app.text()).toBe('[login]');
  });
});

describe("ngAA's directives", () => {
  it('follow the user, through the signout directive too', async () => {
    storeSignIn();
    const html = `<p show-if-has-permit="Post:edit">one</p> <p show-if-has-permits="Post:edit, User:edit">all</p>
      <p show-if-has-any-permit-start="User:edit , Post:edit">any</p> <p show-if-has-any-permit-end>end</p>
      <a href="/elsewhere" signout></a>`;
    const app = await startAuthApp({ html });
    const shown = () => [...app.element.querySelectorAll('p:not(.ng-hide)')].map((element) => element.textContent);
    app.listen('signoutSuccess');
    expect([shown(), app.$rootScope.isAuthenticated]).toEqual([['one', 'any', 'end'], true]);
    expect(await app.click('a')).toBe('signin');
    expect([shown(), app.$rootScope.isAuthenticated, app.heard]).toEqual([[], false, ['signoutSuccess']]);
  });
});
