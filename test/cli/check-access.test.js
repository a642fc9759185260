import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { findingsOf, manifest, run, states } from './check-support.js';

const requiring = (...names) => ({ 'module.js': `angular.module('app', ${JSON.stringify(['ui.router', ...names])});` });
const club = (keys) => ({ 'club.js': states(`.state('club', { template: 'x', ${keys} })`) });
const faults = (files, router) =>
  findingsOf(files, router)
    .filter(({ code, severity }) => severity !== 'note' || code === 'unenforced-rule')
    .map(({ code, subject }) => `${code} ${subject}`);

describe('check: a permit that is undefined', () => {
  const withPermit = (permit) => ({
    ...requiring('borderpost'),
    'rights.js': `export const RIGHTS = { admin: 'admin' };`,
    'club.js': `import { RIGHTS } from './rights.js'; import * as all from './rights.js';
      ${club(`permit: ${permit}`)['club.js']}`,
  });

  for (const permit of ['undefined', 'void 0', 'RIGHTS.admn', 'all.RIGHT', '{ any: RIGHTS.admins }'])
    it(`finds ${permit}`, () => assert.deepEqual(faults(withPermit(permit)), ['unset-permit club']));

  for (const permit of ['RIGHTS.admin', 'window.rights.admin', '{}'])
    it(`passes ${permit}`, () => assert.deepEqual(faults(withPermit(permit)), []));
});

describe('check: a rule that nothing enforces', () => {
  const only = `data: { permissions: { only: ['member'] } }`;
  const enforcers = [
    ['permit', `permit: 'member'`, requiring('borderpost')],
    ['permit', `permit: 'member'`, { 'start.js': `angular.bootstrap(document, ['app', 'borderpost']);` }],
    ['data.permissions', only, requiring('permission', 'permission.ui')],
    ['data.permissions', only, { ...requiring('permission'), ...manifest('1.0.30', { borderpost: '0.1.0' }) }],
    [
      'data.permits',
      `data: { permits: { withOnly: 'a' } }`,
      { ...requiring('ngAA'), ...manifest('1.0.30', { borderpost: '0.1.0' }) },
    ],
    ['data.roles', `data: { roles: ['a'] }`, requiring('acme.security')],
    [
      'data.requiresAuth',
      `data: { requiresAuth: true }`,
      {
        'a.js': run(['$transitions'], `$transitions.onBefore({ to: ({ data }) => data?.requiresAuth }, () => false);`),
      },
    ],
  ];
  for (const [key, keys, enforcer] of enforcers) {
    it(`is ${key}, until ${Object.values(enforcer)[0].slice(0, 70)}`, () => {
      assert.deepEqual(faults(club(keys)), [`unenforced-rule club ${key}`]);
      assert.deepEqual(faults({ ...club(keys), ...enforcer }), []);
    });
  }

  it('is also one that the loaded modules pass over', () => {
    const original = { ...requiring('permission'), ...manifest('1.0.30', { 'angular-permission': '6.0.0' }) };
    const unread = ['unenforced-rule club data.permissions'];
    assert.deepEqual(faults({ ...club(only), ...original }), unread);
    assert.deepEqual(faults({ ...club(`data: { permissions: ['a'] }`), ...requiring('permission.ui') }), unread);
    assert.deepEqual(faults({ ...club(`data: { permit: 'a' }`), ...requiring('borderpost') }), [
      'unenforced-rule club data.permit',
    ]);
  });

  it('offers to keep an old angular-permission only where that works', () => {
    const mayStay = (version) =>
      /Or keep/.test(findingsOf(manifest('1.0.30', { 'angular-permission': version }))[0].remedy);
    assert.deepEqual(['1.1.1', '2.3.8', '3.2.1'].map(mayStay), [true, false, true]);
  });

  it('names what an app on angular-permission 1 must change, before the swap and after it', () => {
    const app = { ...club(only), ...requiring('permission'), 'a.js': run(['Permission'], '') };
    const stages = {
      'state-event-guard': { 'angular-permission': '1.1.1' },
      'old-permission-service': { borderpost: '0.1.0' },
    };
    for (const [code, libraries] of Object.entries(stages)) {
      const findings = findingsOf({ ...app, ...manifest('1.0.30', libraries) });
      assert.deepEqual(
        findings.map((each) => each.code),
        [code],
      );
      for (const part of [/'permission\.ui'/, /'PermRoleStore' in place of 'Permission'/, /toParams/])
        assert.match(findings[0].remedy, part);
    }
  });
});

describe('check: a guard that cannot stop the move', () => {
  const block = (body) => ({ 'a.js': run(['$rootScope', '$transitions', '$state', 'User'], body) });
  const refuse = `if (!User.ok()) return $state.target('login');`;
  const login = { 'login.js': states(`.state('login', { template: 'x' })`) };
  const pairs = {
    onSuccess: [`$transitions.onSuccess({}, () => { ${refuse} });`, `$transitions.onStart({}, () => { ${refuse} });`],
    onBefore: ['', 'return'].map((word) => `$transitions.onBefore({}, () => { ${word} $state.target('home'); });`),
    onStart: ['', 'return'].map(
      (word) => `$transitions.onStart({}, () => { ${word} User.load().catch(() => $state.target('login')); });`,
    ),
    $routeChangeStart: ['$routeChangeStart', '$locationChangeStart'].map(
      (event) => `$rootScope.$on('${event}', (event) => { if (!User.ok()) event.preventDefault(); });`,
    ),
    $stateChangeSuccess: ['login', 'home'].map(
      (name) => `$rootScope.$on('$stateChangeSuccess', () => { if (User.isNew()) $state.go('${name}'); });`,
    ),
    $stateChangeStart: [
      `$rootScope.$on('$stateChangeStart', (e) => { User.load().catch(() => { e.preventDefault(); $state.go('login'); }); });`,
      `$rootScope.$on('$stateChangeStart', (e) => { e.preventDefault(); User.load().catch(() => $state.go('login')); });`,
    ],
  };
  for (const [subject, [bad, good]] of Object.entries(pairs)) {
    it(`is found in ${subject}`, () => {
      const faultsOf = (body) => faults({ ...requiring('ui.router.state.events'), ...login, ...block(body) });
      assert.deepEqual([faultsOf(bad), faultsOf(good)], [[`ineffective-guard ${subject}`], []]);
    });
  }

  it("takes a '$stateChangeSuccess' listener that turns users back for a guard", () => {
    const body = `$rootScope.$on('$stateChangeSuccess', () => { if (!User.hasPermission()) $state.go('home'); });`;
    const [{ code, remedy }] = findingsOf(block(body), '0.4.3');
    assert.equal(code, 'state-event-guard');
    assert.match(remedy, /^Make it a \$transitions\.onBefore hook/);
  });

  it('says that a redirect in onEnter will be logged', () => {
    const findings = findingsOf(club(`onEnter: ['$state', function ($state) { $state.go('home'); }]`), '0.4.3');
    assert.deepEqual(
      findings.map(({ code }) => code),
      ['logged-redirect'],
    );
  });
});
