import assert from 'node:assert/strict';
import { test } from 'node:test';
import { decodeJwt, SignJWT, UnsecuredJWT } from 'jose';
import { accountOf, startShop } from './shop.js';

async function startApi(t, options) {
  const shop = await startShop(options);
  t.after(shop.close);

  async function call(route, { token } = {}, body) {
    const [method, path] = route.split(' ');
    const response = await fetch(`${shop.url}/api${path}`, {
      method,
      headers: {
        ...(body && { 'Content-Type': 'application/json' }),
        ...(token && { Authorization: `Bearer ${token}` }),
      },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    return { status: response.status, body: response.status === 204 ? undefined : await response.json() };
  }

  return {
    call,
    status: async (...request) => (await call(...request)).status,
    signIn: async (role) => (await call('POST /sign-in', {}, accountOf(role))).body,
    renew: ({ refreshToken }) => call('POST /refresh', {}, { refreshToken }),
  };
}

const settings = { recipient: 'M. Lind', street: '1 Quay', city: 'Leiden', postcode: '2311 AA', newsletter: true };
const mugs = (quantity) => ({ productId: 'morning-mug', quantity });

test('signing in gives a token and a profile, and no password', async (t) => {
  const api = await startApi(t, { tokenSeconds: 90 });
  const { token, user } = await api.signIn('member');
  assert.deepEqual(user, { id: 1, name: 'Maya Lind', email: 'member@example.com', roles: ['member'] });
  assert.equal(decodeJwt(token).exp - decodeJwt(token).iat, 90);
  const users = await api.call('GET /users', await api.signIn('admin'));
  assert.deepEqual(Object.keys(users.body[0]), ['id', 'name', 'email', 'role']);
});

test('a wrong password and an unknown email get the same 401', async (t) => {
  const api = await startApi(t);
  for (const email of ['member@example.com', 'nobody@example.com']) {
    assert.deepEqual(await api.call('POST /sign-in', {}, { email, password: 'guess' }), {
      status: 401,
      body: { message: 'The email or password is wrong.' },
    });
  }
});

test('each route answers a guest with 401 and a role without the permission with 403', async (t) => {
  const api = await startApi(t);
  const callers = [{}, ...(await Promise.all(['member', 'accountant', 'admin'].map(api.signIn)))];
  for (const [route, statuses, body] of [
    ['GET /products', [200, 200, 200, 200]],
    ['GET /orders', [401, 200, 200, 200]],
    ['GET /orders/1001', [401, 200, 200, 200]],
    ['POST /orders', [401, 201, 201, 201], { items: [mugs(1)] }],
    ['GET /settings', [401, 200, 200, 200]],
    ['PUT /settings', [401, 200, 200, 200], settings],
    ['GET /invoices', [401, 403, 200, 200]],
    ['POST /invoices/INV-1018/payment', [401, 403, 200, 200]],
    ['GET /users', [401, 403, 403, 200]],
    ['PUT /users/1/role', [401, 403, 403, 200], { role: 'member' }],
    ['PUT /products/stem-vase/stock', [401, 403, 403, 200], { stock: 9 }],
  ]) {
    assert.deepEqual(await Promise.all(callers.map((caller) => api.status(route, caller, body))), statuses, route);
  }
});

test('a token that the server did not sign gets 401', async (t) => {
  const api = await startApi(t);
  const claims = decodeJwt((await api.signIn('member')).token);
  const otherKey = await new SignJWT(claims).setProtectedHeader({ alg: 'HS256' }).sign(new Uint8Array(32));
  for (const token of ['garbage', otherKey, new UnsecuredJWT(claims).encode()]) {
    assert.equal(await api.status('GET /orders', { token }), 401);
  }
});

test('a member reads only their own orders', async (t) => {
  const api = await startApi(t);
  const member = await api.signIn('member');
  const all = (await api.call('GET /orders', await api.signIn('accountant'))).body;
  const isOwn = (order) => order.userId === member.user.id;
  assert.deepEqual((await api.call('GET /orders', member)).body, all.filter(isOwn));
  assert.equal(await api.status(`GET /orders/${all.find((order) => !isOwn(order)).id}`, member), 404);
});

test('a token expires, and later its refresh token does', async (t) => {
  let time = Date.now();
  const api = await startApi(t, { tokenSeconds: 60, refreshSeconds: 600, now: () => time });
  const session = await api.signIn('member');
  time += 59_000;
  assert.equal(await api.status('GET /orders', session), 200);
  time += 1000;
  assert.deepEqual(await api.call('GET /orders', session), {
    status: 401,
    body: { message: 'The token has expired.' },
  });

  const renewed = (await api.renew(session)).body;
  assert.equal(await api.status('GET /orders', renewed), 200);
  time += 600_000;
  assert.equal((await api.renew(renewed)).status, 401);
});

test('a refresh token works once, even when sent twice at a time', async (t) => {
  const api = await startApi(t);
  const session = await api.signIn('member');
  const answers = await Promise.all([api.renew(session), api.renew(session)]);
  assert.deepEqual(answers.map(({ status }) => status).sort(), [200, 401]);
  assert.equal((await api.renew(answers.find(({ status }) => status === 200).body)).status, 200);
});

test('signing out ends both tokens of that session, and no other', async (t) => {
  const api = await startApi(t);
  const [session, other] = [await api.signIn('member'), await api.signIn('member')];
  assert.equal(await api.status('POST /sign-out', {}, { refreshToken: session.refreshToken }), 204);
  assert.equal(await api.status('GET /orders', session), 401);
  assert.equal((await api.renew(session)).status, 401);
  assert.equal(await api.status('GET /orders', other), 200);
});

test('a change of role counts at once, and an admin cannot change their own', async (t) => {
  const api = await startApi(t);
  const [accountant, admin] = [await api.signIn('accountant'), await api.signIn('admin')];
  await api.call(`PUT /users/${accountant.user.id}/role`, admin, { role: 'member' });
  assert.equal(await api.status('GET /invoices', accountant), 403);
  assert.equal(await api.status(`PUT /users/${admin.user.id}/role`, admin, { role: 'member' }), 409);
});

test('an order is priced by the server and takes stock only if all of it is there', async (t) => {
  const api = await startApi(t);
  const member = await api.signIn('member');
  const soldOut = { productId: 'beeswax-candles', quantity: 1 };
  assert.equal(await api.status('POST /orders', member, { items: [mugs(2), soldOut] }), 409);
  assert.equal((await api.call('POST /orders', member, { items: [{ ...mugs(2), price: 1 }] })).body.total, 3600);
  assert.equal((await api.call('GET /products/morning-mug')).body.stock, 40);
});

test('a bad body gets 400 and a message', async (t) => {
  const api = await startApi(t);
  const admin = await api.signIn('admin');
  for (const [route, bodies] of Object.entries({
    'POST /sign-in': [{ email: 'member@example.com' }, { email: {}, password: 1 }],
    'POST /refresh': [{ refreshToken: 1 }],
    'POST /sign-out': [{ refreshToken: null }],
    'POST /orders': [[], [null], [mugs(0)], [mugs(1.5)], [mugs('1')], [mugs(1), mugs(1)]].map((items) => ({ items })),
    'PUT /settings': [{ street: ' ' }, { postcode: '!' }, { newsletter: 'yes' }].map((bad) => ({
      ...settings,
      ...bad,
    })),
    'PUT /users/1/role': [{ role: 'owner' }, { role: 'constructor' }],
    'PUT /products/stem-vase/stock': [{ stock: -1 }, { stock: '3' }],
  })) {
    for (const body of [undefined, '{broken', 'null', [], {}, ...bodies]) {
      const answer = await api.call(route, admin, body);
      assert.equal(answer.status, 400, `${route} ${JSON.stringify(body)}`);
      assert.match(answer.body.message, /\w/);
    }
  }
  assert.equal(await api.status('POST /sign-in', {}, { email: 'x'.repeat(20_000) }), 413);
});
