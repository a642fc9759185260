import { startSite } from '../angularjs/app.fixture.js';

const encode = (value) =>
  btoa(String.fromCharCode(...new TextEncoder().encode(JSON.stringify(value))))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');

export const jwt = (claims) => `${encode({ alg: 'HS256' })}.${encode(claims)}.signature`;

/** An API whose refresh tokens work once. `intercept` may answer a request in its place. */
export function createApi() {
  const api = {
    serial: 0,
    accepts: undefined,
    requests: [],
    intercept: () => undefined,
    user: { roles: ['admin'] },
    issue() {
      api.accepts = `t${++api.serial}`;
      return { token: api.accepts, refreshToken: `r${api.serial}`, user: api.user };
    },
    to: (url) => api.requests.filter((request) => request.url === url),
    async serve(request) {
      const { url, body, headers } = request;
      api.requests.push(request);
      const special = await api.intercept(request);
      if (special) return special;
      if (url === '/api/sign-in') return body.password === 'right' ? [200, api.issue()] : [401, { message: 'No' }];
      if (url === '/api/refresh') return body.refreshToken === `r${api.serial}` ? [200, api.issue()] : [401];
      return headers.Authorization === `Bearer ${api.accepts}` ? [200, 'data'] : [401];
    },
  };
  return api;
}

export const sessionSettings = { signInUrl: '/api/sign-in', refreshUrl: '/api/refresh', storage: 'local' };

/** One tab of the site. `get` resolves to the answer's status. */
export async function openTab(api, session = {}, options = {}) {
  const app = await startSite({
    server: api.serve,
    settings: { session: { ...sessionSettings, ...session } },
    ...options,
  });
  const status = ({ status }) => status;
  return Object.assign(app, {
    request: (url, config) => Promise.resolve(app.get('$http').get(url, config).then(status, status)),
    signIn: async () => (await app.session.signIn({ password: 'right' }), app.settle()),
  });
}

/** A browser sends this event to the other tabs only, and here all tabs are one window. */
export const tellTabs = () => dispatchEvent(new StorageEvent('storage'));

let prefixes = 0;
/** A lock outlives a renewal by seconds, and a channel's message its sender. */
export const ownPrefix = () => ({ prefix: `spec${++prefixes}.` });
