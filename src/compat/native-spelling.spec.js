import { startApp } from '../angularjs/app.fixture.js';

describe('the native spelling of', () => {
  it('a Nebular ACL table', async () => {
    const roles = {
      guest: { grants: ['view:news', 'view:comments'] },
      user: { parent: 'guest', grants: ['create:comments'] },
      moderator: { parent: 'user', grants: ['create:news', 'remove:*'] },
    };
    const { permits } = await startApp({ settings: { roles } });
    const granted = (role) => {
      permits.set([role]);
      return ['view:news', 'create:comments', 'create:news', 'remove:news', 'view:users'].filter((name) =>
        permits.can(name),
      );
    };
    expect(granted('guest')).toEqual(['view:news']);
    expect(granted('user')).toEqual(['view:news', 'create:comments']);
    expect(granted('moderator')).toEqual(['view:news', 'create:comments', 'create:news', 'remove:news']);
  });

  it("ng2-permission's only, anyOf and except", async () => {
    const permit = {
      all: ['Read', 'Write'], // only
      any: ['Editor', 'Admin'], // anyOf
      none: ['Suspended'], // except
      redirectTo: 'denied',
    };
    const app = await startApp({ states: { denied: {}, page: { permit } } });
    const landing = async (...held) => (await app.go('denied'), app.permits.set(held), app.go('page'));
    expect(await landing('Read', 'Write', 'Admin')).toBe('page');
    expect(await landing('Read', 'Editor', 'Admin')).toBe('denied');
    expect(await landing('Read', 'Write')).toBe('denied');
    expect(await landing('Read', 'Write', 'Editor', 'Suspended')).toBe('denied');
  });
});
