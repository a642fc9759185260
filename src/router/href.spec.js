import angular from 'angular';
import { startSite } from '../angularjs/app.fixture.js';

for (const base of [undefined, '/shop/']) {
  describe(`a child of a future state, with ${base ? 'HTML5' : 'hash'} URLs`, () => {
    const start = base ? '/shop' : '#!';

    async function startArea(options) {
      const real = [
        { name: 'app.private.lab', url: '/lab/:site', template: '<ui-view></ui-view>' },
        { name: 'app.private.lab.secret', url: '/secret', permit: 'secret', template: 'secret' },
      ];
      const register = ['$stateProvider', (provider) => real.forEach((state) => provider.state(state))];
      const load = jasmine.createSpy('load').and.callFake(async () => angular.module('lab', []).config(register));
      const app = await startSite({
        base,
        setup: (module) => module.run(['bpSession', (session) => session.start({ token: 't', user: {} })]),
        states: {
          'app.private.lab.**': { url: '/lab/:site', load },
          'app.private.lab.test': { url: '/tests/{id:int}?tab' },
        },
        ...options,
      });
      return Object.assign(app, { load });
    }

    it('has its full href before anything is loaded', async () => {
      const link = `<a ui-sref="app.private.lab.test({ site: 'a b', id: 7, tab: 'x' })"></a>`;
      const app = await startArea({ html: `${link}<ui-view></ui-view>` });
      const href = `${start}/lab/a%20b/tests/7?tab=x`;
      expect(app.find('a').getAttribute('href')).toBe(href);
      expect(app.load).not.toHaveBeenCalled();
      app.find('a').click();
      await app.ticks();
      await app.settle();
      expect([app.at(), start + app.url()]).toEqual(['app.private.lab.test', href]);
      expect(app.find('a').getAttribute('href')).toBe(href);
    });

    it('opens on a cold deep link', async () => {
      const app = await startArea({ url: '/lab/a/tests/7?tab=x' });
      expect([app.at(), app.history(), app.errors]).toEqual(['app.private.lab.test', ['/lab/a/tests/7?tab=x'], []]);
    });

    it('is judged by its own rule once that is known', async () => {
      const app = await startArea({ url: '/lab/a/secret' });
      expect([app.at(), app.errors]).toEqual(['app.public.forbidden', []]);
    });
  });
}
