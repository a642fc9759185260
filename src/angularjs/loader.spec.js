import angular from 'angular';
import { startSite } from './app.fixture.js';

const file = (name) => `/base/src/angularjs/fixtures/${name}`;

afterEach(() => document.querySelectorAll('link[href*="/fixtures/"]').forEach((link) => link.remove()));

describe('load', () => {
  it('puts scripts, CSS and templates in place before the resolves run, eager ones too', async () => {
    const app = await startSite({
      states: {
        reports: {
          load: ['reports.js', 'reports.css', 'reports.html', 'reports-title.js'].map(file),
          resolve: { title: ['reportTitle', (title) => title] },
          resolvePolicy: { when: 'EAGER' },
          templateUrl: file('reports.html'),
        },
      },
    });
    const sent = spyOn(XMLHttpRequest.prototype, 'send').and.callThrough();
    await app.go('reports');
    expect(app.text()).toBe('Yearly report');
    expect(getComputedStyle(app.find('.report')).color).toBe('rgb(1, 2, 3)');
    expect(app.$rootScope.started).withContext("a run block sees the module's later files").toBe('Yearly');
    expect(sent).toHaveBeenCalledTimes(1);
    expect(app.errors).toEqual([]);
  });

  const exported = {
    'a default name': (module) => ({ default: module.name }),
    'a default module': (module) => ({ default: module }),
    'a named module': (module) => ({ CHUNK: module, other: 1 }),
    'a bare name': (module) => module.name,
  };
  for (const [kind, namespace] of Object.entries(exported)) {
    it(`registers an import() that gives ${kind}, with what it requires, once`, async () => {
      angular.module('chunk.base', []).value('base', 'from');
      const module = angular.module('chunk', ['chunk.base']).factory('greeting', ['base', (base) => `${base} chunk`]);
      const load = jasmine.createSpy('load').and.resolveTo(namespace(module));
      const resolve = { text: ['greeting', (text) => text] };
      const app = await startSite({ states: { lazy: { load, resolve, template: '{{$resolve.text}}' } } });
      for (const name of ['lazy', 'app.public.home', 'lazy']) await app.go(name);
      expect(app.text()).toBe('from chunk');
      expect(load).toHaveBeenCalledTimes(1);
    });
  }

  it('registers an import() that exports nothing', async () => {
    const load = async () => void angular.module(app.module.name).value('late', 1);
    const app = await startSite({ states: { lazy: { load } } });
    await app.go('lazy');
    expect(app.get('late')).toBe(1);
  });

  it("loads a parent's code before its child's", async () => {
    const order = [];
    const load = (name, delay) => () => new Promise((resolve) => setTimeout(() => resolve(order.push(name)), delay));
    const app = await startSite({ states: { a: { load: load('a', 20) }, 'a.b': { load: load('b', 0) } } });
    await app.go('a.b');
    expect(order).toEqual(['a', 'b']);
  });

  it('says what is missing when the app has no ocLazyLoad, or a name is unknown', async () => {
    const without = await startSite({ requires: ['borderpost'], states: { lazy: { load: file('reports.js') } } });
    await without.go('lazy');
    expect(without.messages()).toEqual([jasmine.stringMatching(/'lazy'.*'oc.lazyLoad'/)]);
    const app = await startSite({ states: { lazy: { load: 'no-such-module' } } });
    await app.go('lazy');
    expect(app.messages()).toEqual([jasmine.stringMatching(/'lazy'.*'no-such-module' is no known module/)]);
  });
});

describe('a future state', () => {
  function lazyArea(states) {
    const register = ['$stateProvider', (provider) => states.forEach((state) => provider.state(state))];
    return jasmine.createSpy('load').and.callFake(async () => angular.module('area', []).config(register));
  }

  it('leaves its rule on the state that replaces it', async () => {
    const load = lazyArea([
      { name: 'area', url: '/area' },
      { name: 'area.page', url: '/page' },
    ]);
    const app = await startSite({ states: { 'area.**': { url: '/area', permit: 'x', load } } });
    app.permits.grant('x');
    expect(await app.visit('/area/page')).toBe('area.page');
    await app.go('app.public.home');
    app.permits.revoke('x');
    expect(await app.go('area.page')).toBe('app.public.signIn');
    expect(app.errors).toEqual([]);
  });

  it("keeps its ancestors' rules, and reports it, when the real state has another parent", async () => {
    const load = lazyArea([{ name: 'area', url: '/area' }]);
    const app = await startSite({ states: { 'area.**': { parent: 'app.private', url: '/area', load } } });
    await app.signInAs();
    expect(await app.go('area')).toBe('area');
    expect(app.messages()).toEqual([jasmine.stringMatching(/'area\.\*\*'.*another parent or URL/)]);
    app.session.signOut();
    await app.settle();
    expect(await app.go('area')).toBe('app.public.signIn');
  });
});

describe('late code', () => {
  it('can add a controller, service, directive and filter to a module of the app', async () => {
    const template = '{{text | late}} <late-directive></late-directive>';
    const app = await startSite({
      setup: (module) => (window.specApp = module.name),
      states: { late: { load: file('late-parts.js'), controller: 'LateController', template } },
    });
    await app.go('late');
    expect([app.text(), app.errors]).toEqual(['service filter directive', []]);
  });

  it('runs once when it is shared by states, named modules and parallel files', async () => {
    window.sharedRuns = [];
    const modules = [{ name: 'shared', files: [file('shared.js')] }];
    const app = await startSite({
      setup: (module) => module.config(['$ocLazyLoadProvider', (provider) => provider.config({ modules })]),
      states: {
        named: { load: 'shared' },
        parallel: { load: { files: [file('shared.js'), file('reports.css')] } },
        plain: { load: file('shared.js') },
      },
    });
    app.$state.go('plain');
    for (const name of ['named', 'parallel', 'plain']) expect(await app.go(name)).toBe(name);
    expect(window.sharedRuns).toEqual(['file', 'run block']);
  });

  it('runs both of two config blocks that read the same', async () => {
    const block = (name) => ['$provide', (provide) => provide.value(name, name)];
    const load = async () => angular.module('twins', []).config(block('first')).config(block('second'));
    const app = await startSite({ states: { twins: { load } } });
    await app.go('twins');
    expect([app.get('first'), app.get('second')]).toEqual(['first', 'second']);
  });
});
