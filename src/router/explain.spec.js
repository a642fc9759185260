import { startSite } from '../angularjs/app.fixture.js';

describe('explain', () => {
  const rule = { all: ['a'], none: ['b'] };
  const states = () => ({
    'app.private.team': { url: '/team/:id', abstract: true, default: '.list', permit: rule },
    'app.private.team.list': { permit: 'owner' },
    'app.public.old': { redirectTo: 'app.private.admin' },
  });

  it('names the state, the rule and the name that decided', async () => {
    const app = await startSite({ states: states() });
    const why = (id) => app.permits.explain('app.private.team', { id });
    app.permits.define('owner', ({ params }) => params.id === '1');
    expect(why('1')).toEqual(jasmine.objectContaining({ allowed: false, state: 'app.private', reason: 'signed-out' }));
    await app.signInAs({ permissions: ['a', 'b'] });
    expect(why('1')).toEqual(jasmine.objectContaining({ state: 'app.private.team', rule, name: 'b' }));
    expect(why('1').reason).toBe('excluded');
    app.permits.revoke('b');
    expect(why('2')).toEqual(jasmine.objectContaining({ state: 'app.private.team.list', reason: 'not-held' }));
    expect(why('1')).toEqual(jasmine.objectContaining({ allowed: true, to: 'app.private.team.list' }));
    expect(app.history()).toEqual(['/']);
  });

  it('follows a fixed redirect, and says no to what cannot be entered', async () => {
    const app = await startSite({ states: states() });
    const reasons = ['app.public.old', 'app.public', 'nope'].map((name) => app.permits.explain(name).reason);
    expect(reasons).toEqual(['signed-out', 'no-landing', 'no-such-state']);
  });

  it('loads nothing: a future state is judged on its known rules, and a check that is not loaded refuses', async () => {
    const [load, angular] = [jasmine.createSpy('load'), jasmine.createSpy('angular')];
    const app = await startSite({
      settings: { angular, angularChecks: { paid: 'Billing' } },
      states: { 'lazy.**': { url: '/lazy', permit: 'a', load }, pro: { permit: { none: ['paid'] } } },
    });
    expect(app.permits.canAccess('lazy.child')).toBe(false);
    app.permits.grant('a');
    expect(app.permits.canAccess('lazy.child')).toBe(true);
    expect(app.permits.explain('pro')).toEqual(jasmine.objectContaining({ allowed: false, reason: 'not-loaded' }));
    await app.settle();
    expect([load.calls.count(), angular.calls.count()]).toEqual([0, 0]);
  });
});

describe('the verdict events', () => {
  it('tell of each move once, and not of a question', async () => {
    const app = await startSite();
    const heard = [];
    app.permits.onAllowed(({ to }) => heard.push(`allowed ${to}`));
    app.permits.onRefused(({ to, reason }) => heard.push(`${reason} ${to}`));
    app.permits.canAccess('app.private.admin');
    await app.go('app.private.admin');
    expect(heard).toEqual(['signed-out app.private.admin', 'allowed app.public.signIn']);
  });
});

describe('requirePermit', () => {
  it('refuses a state that no rule covers', async () => {
    const states = { stray: {}, open: { permit: {} }, 'open.child': {} };
    const app = await startSite({ settings: { requirePermit: true }, states });
    expect(app.permits.explain('stray').reason).toBe('no-rule');
    expect([await app.go('stray'), await app.go('open.child')]).toEqual(['app.public.signIn', 'open.child']);
  });
});

describe('an area with its own permissions', () => {
  const start = () =>
    startSite({
      states: {
        'app.private.crm': {
          permit: 'crm',
          permitArea: 'crm',
          template: `<b bp-if="'edit'">edit</b><ui-view></ui-view>`,
        },
        'app.private.crm.edit': { permit: 'edit' },
        'app.private.edit': { permit: 'edit' },
      },
    });
  const open = (app) => ['app.private.crm.edit', 'app.private.edit'].map((name) => app.permits.canAccess(name));

  it('shares no name with the app, in states and in templates', async () => {
    const app = await start();
    await app.signInAs({ permissions: ['crm', 'edit'] });
    await app.go('app.private.crm');
    expect([open(app), app.text()]).toEqual([[false, true], '']);
    app.permits.revoke('edit');
    app.permits.area('crm').grant('edit');
    await app.settle();
    expect([open(app), app.text()]).toEqual([[true, false], 'edit']);
  });

  it('forgets its grants when the user changes', async () => {
    const app = await start();
    await app.signInAs({ permissions: ['crm'] });
    app.permits.area('crm').grant('edit');
    await app.signInAs({ permissions: ['crm'] });
    expect(open(app)).toEqual([false, false]);
  });
});
