import { deferred, startApp } from '../../angularjs/app.fixture.js';
import { uiPermission } from './index.js';

const yes = () => true;
const no = () => false;
const guarded = (permissions, more) => ({ data: { permissions }, ...more });

async function start({ states, ...options } = {}) {
  const warnings = [];
  spyOn(console, 'warn').and.callFake((warning) => warnings.push(warning));
  const app = await startApp({
    requires: [uiPermission],
    url: '/',
    states: { home: { url: '/' }, login: { url: '/login' }, ...states },
    ...options,
  });
  return Object.assign(app, { warnings, store: app.get('PermPermissionStore'), roles: app.get('PermRoleStore') });
}

describe('permission.ui', () => {
  it('tells of the start and the verdict of each move, once', async () => {
    const app = await start({
      states: { admin: guarded({ only: 'admin', redirectTo: 'login' }, { url: '/:id/admin' }) },
    });
    const heard = [];
    for (const stage of ['Start', 'Accepted', 'Denied']) {
      app.$rootScope.$on(`$stateChangePermission${stage}`, (event, state, params, options) => {
        heard.push(`${stage} ${state.name} ${params.id} ${options.location}`);
        event.preventDefault();
      });
    }
    expect(await app.go('admin', { id: '7' })).toBe('login');
    expect(heard).toEqual([
      'Start admin 7 true',
      'Denied admin 7 true',
      'Start login undefined true',
      'Accepted login undefined true',
    ]);
    expect(app.errors).toEqual([]);
  });

  it('fails a refused move that has no target, and puts the URL back', async () => {
    const app = await start({ states: { admin: guarded({ only: 'admin' }, { url: '/admin' }) } });
    await expectAsync(app.$state.go('admin')).toBeRejectedWith(jasmine.objectContaining({ type: 6 }));
    expect(await app.visit('/admin')).toBe('home');
    expect(app.url()).toBe('/');
    expect(app.warnings).toContain('Permission or role admin was not defined.');
  });

  it("uses the kit's targets where a rule has none", async () => {
    const app = await start({ settings: { signIn: 'login' }, states: { admin: guarded({ only: 'admin' }) } });
    expect(await app.go('admin')).toBe('login');
  });

  for (const [fault, permissions] of Object.entries({
    'a function that gives a promise': { only: () => Promise.resolve(['held']) },
    'a function that gives a string': { except: () => 'missing' },
    'a function that gives nothing': { only: () => undefined },
    'an object': { only: { held: true } },
    'a validator that throws': { except: 'throws' },
    'a validator that gives nothing': { only: ['held', 'silent'] },
  })) {
    it(`refuses and reports ${fault}`, async () => {
      const app = await start({ states: { odd: guarded({ ...permissions, redirectTo: 'login' }) } });
      app.store.definePermission('held', yes);
      app.store.definePermission('silent', () => undefined);
      app.store.definePermission('throws', () => JSON.parse('{'));
      expect(await app.go('odd')).toBe('login');
      expect(app.errors.length).toBe(1);
    });
  }

  it('takes an annotated function in a map, and null for no redirect', async () => {
    const redirectTo = { admin: ['rejectedPermission', (name) => (name === 'admin' ? 'login' : 'home')] };
    const states = { admin: guarded({ only: 'admin', redirectTo }), open: guarded({ redirectTo: null }) };
    const app = await start({ states });
    expect(await app.go('admin')).toBe('login');
    expect(await app.go('open')).toBe('open');
  });

  it('grants for a promise of false, and warns of it', async () => {
    const app = await start({ states: { admin: guarded({ only: 'admin' }) } });
    app.store.definePermission('admin', async () => false);
    expect(await app.go('admin')).toBe('admin');
    expect(app.warnings).toEqual([jasmine.stringContaining('fulfilled with false')]);
  });

  it('leaves the open page alone while the stores are refilled, and judges it on the next move to it', async () => {
    const app = await start({ states: { admin: guarded({ only: 'admin', redirectTo: 'login' }) } });
    app.store.definePermission('admin', yes);
    await app.go('admin');
    app.store.clearStore();
    await app.settle();
    expect(app.at()).toBe('admin');
    expect(await app.go('admin')).toBe('login');
  });

  it('comes to rest when a validator defines names itself', async () => {
    const html = `<p permission permission-only="'admin'"></p><ui-view></ui-view>`;
    const app = await start({ html, states: { admin: guarded({ only: 'admin' }) } });
    const validator = jasmine.createSpy().and.callFake(() => app.get('$q').when().then(define));
    const define = () => app.store.definePermission('admin', validator);
    define();
    expect(await app.go('admin')).toBe('admin');
    expect(validator.calls.count()).toBeLessThan(10);
    expect(app.errors).toEqual([]);
  });

  it("fetches nothing for a refused future state, and keeps that state's rule", async () => {
    const lazyLoad = jasmine.createSpy().and.resolveTo({ states: [{ name: 'lazy', url: '/lazy' }] });
    const app = await start({ states: { 'lazy.**': guarded({ only: 'admin' }, { url: '/lazy', lazyLoad }) } });
    expect(await app.go('lazy')).toBe('home');
    expect(lazyLoad).not.toHaveBeenCalled();
    app.permits.grant('admin');
    expect(await app.go('lazy')).toBe('lazy');
    await app.go('home');
    app.permits.revoke('admin');
    expect(await app.go('lazy')).toBe('home');
  });
});

describe('old and native rules in one tree', () => {
  const states = () => ({
    old: guarded({ only: 'MEMBER', redirectTo: 'login' }),
    'old.native': { permit: 'edit' },
    native: { permit: { all: ['MEMBER'], redirectTo: 'login' } },
    'native.old': guarded({ only: 'edit' }),
    mine: guarded({ only: (move) => [`own:${move.toParams.id}`] }, { params: { id: null } }),
  });

  for (const state of ['old.native', 'native.old']) {
    it(`asks both on the way to ${state}, and shares the parent's target`, async () => {
      const app = await start({ states: states() });
      expect(await app.go(state)).toBe('login');
      app.roles.defineRole('MEMBER', ['read']);
      app.store.definePermission('read', yes);
      await app.go('home');
      expect(await app.go(state)).toBe('login');
      app.permits.grant('edit');
      expect(await app.go(state)).toBe(state);
      expect(app.errors).toEqual([]);
    });
  }

  it('gives native rules the stored names, at once where the validators answer at once', async () => {
    const app = await start();
    app.store.defineManyPermissions(['read', 'write'], (name) => name === 'read');
    app.store.definePermission('slow', () => Promise.reject());
    app.roles.defineManyRoles({ READER: ['read'], WRITER: ['read', 'write'], NESTED: ['READER'], read: no });
    expect(['READER', 'WRITER', 'NESTED', 'read'].map((name) => app.permits.can(name))).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect(await app.permits.can({ none: ['slow'] })).toBeTrue();
    app.roles.clearStore();
    expect([app.permits.can('read'), app.permits.can('READER')]).toEqual([true, false]);
    expect(app.permits.listDefinitions()).toEqual(['read', 'write', 'slow']);
  });

  it('answers canAccess for the params that it is given', async () => {
    const app = await start({ states: states() });
    app.store.definePermission('own:7', (_name, move) => move.toState.name === 'mine');
    expect(await app.permits.canAccess('mine', { id: 7 })).toBeTrue();
    expect(await app.permits.explain('mine', { id: 8 })).toEqual(
      jasmine.objectContaining({ allowed: false, name: 'own:8' }),
    );
    expect(app.get('PermTransitionProperties').toState.name).toBe('home');
  });

  it('waits for rights that are loading, and refuses under except for a native check that breaks', async () => {
    const app = await start({ states: { ...states(), guests: guarded({ except: 'broken' }) } });
    const loading = deferred();
    app.permits.waitFor(loading.promise);
    const moving = app.go('old');
    await app.ticks();
    app.roles.defineRole('MEMBER', yes);
    loading.resolve();
    expect(await moving).toBe('old');
    app.permits.define('broken', () => Promise.reject(new Error('down')));
    expect(await app.go('guests')).toBe('old');
  });
});

describe('the directive permission', () => {
  const hidden = async (app) => (app.$rootScope.$apply(), await app.settle(), app.find('p').matches('.ng-hide'));

  it('follows the stores, and a list that is edited in place', async () => {
    const app = await start({ html: '<p permission permission-only="names" ng-init="names = [\'a\']"></p>' });
    expect(await hidden(app)).toBeTrue();
    app.store.definePermission('a', yes);
    expect(await hidden(app)).toBeFalse();
    app.$rootScope.names[0] = 'b';
    expect(await hidden(app)).toBeTrue();
  });

  it('follows permission-sref, under native rules too', async () => {
    const html = '<p permission permission-sref="to" ng-init="to = \'home\'"></p>';
    const app = await start({ html, states: { native: { permit: 'edit' } } });
    expect(await hidden(app)).toBeFalse();
    app.$rootScope.to = 'native';
    expect(await hidden(app)).toBeTrue();
    app.permits.grant('edit');
    expect(await hidden(app)).toBeFalse();
    app.$rootScope.to = 'missing';
    expect(await hidden(app)).toBeTrue();
    expect(app.messages()).toEqual([jasmine.stringContaining('no such state')]);
  });

  it('drops a slow answer to an older question', async () => {
    const app = await start({ html: `<p permission permission-only="'a'"></p>` });
    const slow = deferred();
    app.store.definePermission('a', () => slow.promise);
    await app.settle();
    app.store.definePermission('a', no);
    await app.settle();
    slow.resolve();
    expect(await hidden(app)).toBeTrue();
  });

  it("uses the provider's strategies and an element's own, each once for a verdict", async () => {
    const own = jasmine.createSpy();
    const app = await start({
      html: `<button permission permission-only="'a'" permission-on-authorized="own"></button>`,
      setup: (module) =>
        module.config(['$permissionProvider', (provider) => provider.setDefaultOnUnauthorizedMethod('disableElement')]),
    });
    expect(app.find('button').disabled).toBeTrue();
    app.$rootScope.own = own;
    for (const name of ['a', 'b']) {
      app.store.definePermission(name, yes);
      await app.settle();
    }
    expect(own.calls.allArgs().map(([element]) => element[0])).toEqual([app.find('button')]);
  });
});

describe('an app that comes from angular-permission 1 or 2', () => {
  const rule = { only: ['member'], redirectTo: 'login' };

  for (const [where, state] of Object.entries({ 'under data': guarded(rule), 'on the state': { permissions: rule } })) {
    it(`has a rule ${where} enforced without permission.ui`, async () => {
      const app = await start({ requires: ['permission'], states: { club: { url: '/club', ...state } } });
      app.roles.defineRole('member', no);
      expect(await app.visit('/club')).toBe('login');
      app.roles.defineRole('member', yes);
      expect(await app.visit('/club')).toBe('club');
    });
  }

  it('is refused a role whose function comes after a list', async () => {
    const app = await start({ states: { club: guarded(rule) } });
    expect(() => app.roles.defineRole('member', [], no)).toThrowError(/'member'.*version 2/);
    expect(await app.go('club')).toBe('login');
  });

  it("has the directive's attributes read without their prefix", async () => {
    const html = `<b permission only="'member'"></b><i permission except="'member'"></i><ui-view></ui-view>`;
    const app = await start({ html });
    expect([...app.element.querySelectorAll('.ng-hide')].map(({ localName }) => localName)).toEqual(['b']);
  });

  it('is warned of a rule that keeps nobody out', async () => {
    const rules = { list: ['a'], typo: { onyl: 'a' }, unset: { only: undefined }, blank: {}, sound: rule };
    const states = Object.fromEntries(Object.entries(rules).map(([name, each]) => [name, guarded(each)]));
    const { warnings } = await start({ states });
    expect(warnings.map((text) => /'(\w+)'/.exec(text)[1])).toEqual(['list', 'typo', 'unset']);
  });
});
