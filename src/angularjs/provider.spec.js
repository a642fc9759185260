import angular from 'angular';
import { bootApp, startApp } from './app.fixture.js';

describe('a malformed declaration', () => {
  const cases = [
    [{ permit: ['a', 'b'] }, /bare array.*all.*any/],
    [{ permit: { only: ['a'] } }, /unknown key 'only'.*Use signedIn, all, any, none, redirectTo/],
    [{ permit: { all: 'a' } }, /'all'.*"a".*list/],
    [{ permit: { any: [undefined] } }, /part of 'permit' is undefined/],
    [{ permit: { all: undefined } }, /'all'.*undefined/],
    [{ permit: { none: [['a']] } }, /bare array/],
    [{ permit: { signedIn: 'yes' } }, /true or false/],
    [{ permit: { redirectTo: 7 } }, /'redirectTo'.*state name/],
    [{ permit: null }, /'permit' is null/],
    [{ permit: '' }, /'permit' is ""/],
    [{ permit: false }, /'permit' is false/],
    [{ permit: () => true }, /'permit' is a function/],
    [{ default: '.child' }, /not abstract.*abstract: true/],
    [{ abstract: true, default: 3 }, /'default' is 3/],
    [{ load: ['a.js', 4] }, /'load'.*URLs/],
    [{ load: Promise.resolve() }, /'load'.*\(\) => import/],
    [{ screen: Promise.resolve() }, /'screen'.*\(\) => import/],
    [{ screen: 'A', views: {} }, /both 'screen' and 'views'/],
    [{ views: { side: { screen: 1 } } }, /view 'side'/],
    [{ title: 5 }, /'title' is 5/],
    [{ rerun: { rows: ['page'] } }, /'rerun' names 'rows'/],
    [{ paramDefaults: { city: 'Oslo' } }, /'paramDefaults'.*injectable/],
  ];
  for (const [state, message] of cases) {
    it(`fails as it is registered, even before its parent: ${message.source}`, async () => {
      const registry = (await startApp()).get('$stateRegistry');
      const register = () => registry.register({ name: 'unborn.faulty', ...state });
      expect(register).toThrowError(/register state 'unborn.faulty'/);
      expect(register).toThrowError(message);
    });
  }

  it('stops the start when a module that comes before Borderpost registered it', () => {
    angular.module('before', ['ui.router']).config(['$stateProvider', (states) => states.state('old', { permit: [] })]);
    expect(() => bootApp({ requires: ['before', 'borderpost'] })).toThrowError(/'old'.*bare array/);
  });
});

describe('a malformed setting', () => {
  const cases = [
    [{ signin: 'x' }, /unknown key 'signin'.*signIn/],
    [{ home: {} }, /'home'.*Give a name/],
    [{ borders: 'yes' }, /'borders'/],
    [{ borders: { admin: { permit: ['a'] } } }, /'app.admin'.*bare array/],
    [{ timeout: -1 }, /milliseconds/],
    [{ session: { signinUrl: '/x' } }, /unknown key 'signinUrl'/],
    [{ session: { sendTokenTo: '/api' } }, /list of URLs/],
    [{ session: { storage: 'disk' } }, /'local', 'session' or 'memory'/],
    [{ roles: { a: { grants: 'x' } } }, /role 'a'.*'grants'/],
    [{ roles: { a: { parent: 'b' } } }, /role 'a'.*parent 'b'/],
    [{ roles: { a: { parent: 'b' }, b: { parent: 'a' } } }, /a -> b -> a/],
    [{ defaultStrategy: 'fade' }, /strategy 'fade'/],
  ];
  for (const [settings, message] of cases) {
    it(`stops the start: ${message.source}`, () => {
      expect(() => bootApp({ settings })).toThrowError(message);
    });
  }
});

describe('the provider', () => {
  it('merges the tables of several calls', async () => {
    const more = { roles: { admin: { parent: 'member' } } };
    const app = await startApp({
      settings: { roles: { member: { grants: ['read'] } } },
      setup: (module) => module.config(['borderpostProvider', (provider) => provider.configure(more)]),
    });
    app.permits.set(['admin']);
    expect(app.permits.can('read')).toBe(true);
  });

  it('says that ui-router 0.x will not do', () => {
    const [, , [, provider]] = angular.module('borderpost')._invokeQueue[0];
    // On 0.x the injector has no $uiRouterProvider.
    const withoutRouter = ['$provide', ($provide) => void $provide.provider('borderpost', provider)];
    expect(() => angular.injector(['ng', withoutRouter])).toThrowError(/ui-router 0\.x.*Upgrade/);
  });
});
