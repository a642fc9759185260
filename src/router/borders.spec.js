import { startApp, startSite } from '../angularjs/app.fixture.js';

describe('borders', () => {
  it('add nothing to the URL and render their child', async () => {
    const app = await startSite({ url: '/about' });
    expect(app.at()).toBe('app.public.about');
    expect(app.text()).toBe('[app.public.about]');
    expect(app.errors).toEqual([]);
  });

  it('take a prefix, a layout, resolves and a default, and declare further areas', async () => {
    const profile = jasmine.createSpy('profile').and.returnValue('Ada');
    const app = await startSite({
      settings: {
        borders: {
          private: { template: '{{$resolve.profile}}: <ui-view></ui-view>', resolve: { profile: [profile] } },
          staff: { url: '/staff', permit: 'staff', default: '.desk' },
        },
      },
      states: { 'app.staff.desk': { url: '/desk' } },
    });
    expect(await app.go('app.private.account')).toBe('app.public.signIn');
    expect(profile).not.toHaveBeenCalled();
    await app.signInAs();
    expect(app.text()).toBe('Ada: [app.private.account]');
    expect(await app.visit('/staff')).toBe('app.public.forbidden');
    app.permits.grant('staff');
    expect(await app.visit('/staff')).toBe('app.staff.desk');
    expect(app.url()).toBe('/staff/desk');
  });

  it('can go by their full names', async () => {
    const app = await startSite({ url: '/my/account', settings: { borders: { 'app.private': { url: '/my' } } } });
    await app.signInAs();
    expect([app.at(), app.url()]).toEqual(['app.private.account', '/my/account']);
  });

  it('keep the private area for signed-in users when it has a rule of its own', async () => {
    const app = await startSite({ settings: { borders: { private: { permit: 'member' } } } });
    app.permits.grant('member');
    expect(await app.go('app.private.account')).toBe('app.public.signIn');
    await app.signInAs();
    expect(await app.go('app.private.account')).toBe('app.public.forbidden');
  });

  it("are not needed on an app's own tree, with parents by dot, by name or as objects", async () => {
    const vault = { abstract: true, permit: 'key' };
    const app = await startApp({
      states: { open: { url: '' }, vault, 'vault.dot': {}, byName: { parent: 'vault' }, byObject: { parent: vault } },
    });
    expect(app.$state.get('app')).toBeNull();
    for (const name of ['vault.dot', 'byName', 'byObject']) expect(await app.go(name)).toBe('open');
    app.permits.grant('key');
    for (const name of ['vault.dot', 'byName', 'byObject']) expect(await app.go(name)).toBe(name);
    expect(app.errors).toEqual([]);
  });
});
