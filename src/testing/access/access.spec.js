import angular from 'angular';
import {
  accessMatrix,
  compareAccess,
  disposeHarnesses,
  formatAccess,
  stateMatchers,
  useStateTesting,
} from '../index.js';
import { defineApp, defineSite } from '../site.fixture.js';

const [toSignIn, toForbidden] = ['refused to app.public.signIn', 'refused to app.public.forbidden'];
const toList = 'redirected to app.private.orders.list';

/** As the first release wrote it. Every later one must read it. */
const committed = JSON.parse(`{
  "version": 1,
  "states": {
    "app.private.orders": { "guest": "${toSignIn}", "member": "${toList}", "admin": "${toList}" },
    "app.private.orders.list": { "guest": "${toSignIn}", "member": "enters", "admin": "enters" },
    "app.private.users": { "guest": "${toSignIn}", "member": "${toForbidden}", "admin": "enters" }
  }
}`);

describe('the access matrix', () => {
  useStateTesting();

  const matrixOf = (states, options) =>
    accessMatrix({ modules: [defineSite({ states })], only: (name) => !name.startsWith('app.public'), ...options });

  it('opens each state as a guest and as each role, and is written so that it reads back', async () => {
    const found = await matrixOf();
    expect(found).toMatchAccess(committed);
    expect(JSON.parse(formatAccess(found))).toEqual(committed);
  });

  it('fails on a new state that nobody guarded, on a lost rule and on a state that is gone', async () => {
    const only = (name) => ['app.export', 'app.private.users', 'app.private.orders.list'].includes(name);
    const found = await matrixOf({ 'app.export': {}, 'app.private.users': {} }, { only });
    const lines = [
      'app.export is new: guest enters, member enters, admin enters',
      'app.private.orders is in the table, but not in the app',
      `app.private.users, member: the table says '${toForbidden}', the app 'enters'`,
    ];
    expect(compareAccess(found, committed)).toEqual(lines);
    const { pass, message } = stateMatchers.toMatchAccess().compare(found, committed);
    expect(pass).toBeFalse();
    for (const part of [...lines, formatAccess(found)]) expect(message).toContain(part);
  });

  it('takes users and sample params, and makes up the rest', async () => {
    const setup = (module) =>
      module.run(['bpPermits', (permits) => permits.define('own', ({ params, user }) => params.id === user?.id)]);
    const states = { 'app.private.file': { url: '/{id:int}/{day:date}/:name', permit: 'own' } };
    const options = {
      modules: [defineSite({ states, setup })],
      only: (name) => name in states,
      users: { owner: { id: 7 }, other: { id: 8 } },
    };
    for (const params of [{ id: 7 }, () => ({ id: 7 })]) {
      expect((await accessMatrix({ ...options, params })).states).toEqual({
        'app.private.file': { owner: 'enters', other: toForbidden },
      });
    }
  });

  it('lists the states that lazy code brings, and fails where that does not load', async () => {
    const declare = (states) => void states.state('app.late', { url: '/late' }).state('app.late.page', {});
    const files = { 'late.js': () => angular.module('lateInMatrix', []).config(['$stateProvider', declare]) };
    const future = (load) => ({ 'app.late.**': { url: '/late', permit: 'admin', load } });
    const only = (name) => name === 'app.late.page';
    expect((await matrixOf(future('late.js'), { files, only })).states).toEqual({
      'app.late.page': { guest: toSignIn, member: toForbidden, admin: 'enters' },
    });
    await expectAsync(matrixOf(future(() => Promise.reject(new Error('offline'))))).toBeRejectedWithError(
      /did not load.*offline/,
    );
  });

  it("tells an app's own refusals from its failures, with no kit", async () => {
    spyOn(console, 'error');
    const guard = ($transitions, auth) => $transitions.onStart({ to: 'mail' }, () => !!auth.user);
    const app = defineApp({
      states: { mail: {}, broken: { resolve: { rows: () => Promise.reject(new Error('down')) } } },
      setup: (module) => module.factory('auth', () => ({})).run(['$transitions', 'auth', guard]),
    });
    const signIn = (user, services) => (services.get('auth').user = user);
    expect((await accessMatrix({ modules: [app], signIn, users: { guest: null, ada: 'ada' } })).states).toEqual({
      broken: { guest: 'fails', ada: 'fails' },
      mail: { guest: 'refused', ada: 'enters' },
    });
  });

  it('refuses to make a table that could never differ', async () => {
    await expectAsync(matrixOf({}, { only: () => false })).toBeRejectedWithError(/it has no states/);
    await expectAsync(matrixOf({}, { users: {} })).toBeRejectedWithError(/it has no users/);
  });

  it('stops once its spec has ended', async () => {
    const onEnter = jasmine.createSpy('onEnter').and.callFake(() => void setTimeout(disposeHarnesses));
    await expectAsync(matrixOf({ 'app.first': { onEnter: [onEnter] } })).toBeRejectedWithError(/the spec has ended/);
    expect(onEnter).toHaveBeenCalledTimes(1);
  });

  it('refuses a table of a later version, or of none', () => {
    expect(() => compareAccess(committed, { ...committed, version: 2 })).toThrowError(/version 2.*Upgrade/);
    for (const table of [undefined, committed.states, { version: 1, states: { home: 'enters' } }]) {
      expect(() => compareAccess(committed, table)).toThrowError(/Start from/);
    }
  });
});
