import { startApp } from '../../angularjs/app.fixture.js';
import ngAA from './index.js';

export const TOKEN_KEY = 'ngStorage-ngAA_token';
export const PROFILE_KEY = 'ngStorage-ngAA_token_user';

const encode = (part) => btoa(JSON.stringify(part)).replace(/=/g, '');

/** A token that was issued a day ago, and lasts `seconds` from now. */
export function jwt(seconds = 3600) {
  const now = Math.floor(Date.now() / 1000);
  return `${encode({ alg: 'none' })}.${encode({ sub: 'ada', iat: now - 86_400, exp: now + seconds })}.x`;
}

export const ada = { name: 'Ada', permissions: ['Post:edit', 'Post:*'], roles: ['admin', { id: 1 }] };

/** Leaves what ngAA would have stored. */
export function storeSignIn(token = jwt(), storage = localStorage) {
  storage.setItem(TOKEN_KEY, JSON.stringify(token));
  storage.setItem(PROFILE_KEY, JSON.stringify(ada));
  return token;
}

const form = '<button ng-click="signin()"></button>';

/** `auth` is assigned to `$authProvider`. The server signs Ada in, and answers 401 for a URL that ends in /401. */
export async function startAuthApp({ auth, states, answer = () => ({ token: jwt(), user: ada }), ...options } = {}) {
  const app = await startApp({
    requires: [ngAA],
    url: '/',
    server: ({ method, url }) => (url.endsWith('/401') ? [401, {}] : [200, method === 'POST' ? answer() : form]),
    states: {
      home: { url: '/' },
      account: { url: '/account', data: { authenticated: true } },
      posts: { url: '/posts', data: { permits: { withOnly: 'Post:edit' } } },
      ...states,
    },
    setup(module) {
      // The constant is one object for every app of the page.
      const copy = ($provide, config) => {
        const before = { ...config };
        $provide.decorator('$rootScope', [
          '$delegate',
          (root) => (root.$on('$destroy', () => Object.assign(config, before)), root),
        ]);
      };
      module.config(['$provide', 'ngAAConfig', copy]);
      module.config(['$authProvider', (provider) => void Object.assign(provider, auth)]);
    },
    ...options,
  });
  const heard = [];
  const listen = (...names) =>
    names.forEach((name) =>
      app.$rootScope.$on(name, (_, detail) =>
        heard.push([name, detail?.name ?? detail?.status ?? detail].join(' ').trim()),
      ),
    );
  async function headersOf(url, config) {
    await app
      .get('$http')
      .get(url, config)
      .catch(() => {});
    return app.requests.findLast((request) => request.url === url).headers;
  }
  return Object.assign(app, { $auth: app.get('$auth'), heard, listen, headersOf });
}
