import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sees, serveRecipe } from './site.js';

const ann = { id: 1, name: 'Ann', groups: ['admin'] };

/** Runs in the page: the service that the app had before the kit. */
function addUsers(app) {
  const orNobody = (response) => (response.status === 401 ? null : Promise.reject(response));
  app.factory('Users', [
    '$http',
    ($http) => ({ current: () => $http.get('/api/me').then(({ data }) => data, orNobody) }),
  ]);
}

async function open(t, path, status, user) {
  const greeting = (page) => `${page} for {{$resolve.currentUser.name || 'a guest'}}`;
  const site = await serveRecipe(t, 'root-resolve', {
    prepare: () => `(${addUsers})(app);`,
    states: {
      home: { parent: 'root', url: '/', template: greeting('Home') },
      admin: { parent: 'root', url: '/admin', permit: 'admin', template: greeting('Admin') },
      signIn: { url: '/sign-in', template: 'Sign in' },
    },
    addRoutes: (app) => app.get('/api/me', (_request, response) => response.status(status).json(user)),
  });
  await site.page.goto(site.url + path);
  return site;
}

const start = (page, user) => page.evaluate(`get('bpSession').start(${JSON.stringify({ user })})`);

test('a deep link waits for the user, who is asked for once', async (t) => {
  const { page, requests, problems } = await open(t, '/admin', 200, ann);
  await sees(page, 'Admin for Ann');
  assert.equal(requests.filter((url) => url.endsWith('/api/me')).length, 1);
  assert.deepEqual(problems, []);
});

test('a page with no rule gets the user too', async (t) => {
  await sees((await open(t, '/', 200, ann)).page, 'Home for Ann');
});

test('a user who lacks the role is refused', async (t) => {
  await sees((await open(t, '/admin', 200, { ...ann, groups: [] })).page, 'Home for Ann');
});

test('a guest signs in and gets the wanted page', async (t) => {
  const { page } = await open(t, '/admin', 401);
  await sees(page, 'Sign in');
  await start(page, { ...ann, roles: ann.groups });
  await sees(page, 'Admin for Ann');
});

test('the resolve runs again for the next person', async (t) => {
  const { page } = await open(t, '/admin', 200, ann);
  await sees(page, 'Admin for Ann');
  await start(page, { id: 2, name: 'Bob', roles: ['admin'] });
  await sees(page, 'Admin for Bob');
});

test('an update of the user changes the rights', async (t) => {
  const { page } = await open(t, '/admin', 200, ann);
  await sees(page, 'Admin for Ann');
  await page.evaluate(`get('bpSession').update({ user: { id: 1, name: 'Ann', roles: [] } })`);
  await sees(page, 'Home for Ann');
});
