import angular from 'angular';
import borderpost from '../angularjs/index.js';
import { stateHarness, useStateTesting } from './index.js';
import { defineApp, defineSite, fixtureUrl } from './site.fixture.js';

describe('lazy code in the harness', () => {
  useStateTesting();

  /** What a move gives in three apps in a row, the first of which is left open. */
  async function thrice(options, state) {
    const moves = [];
    for (const isDisposed of [false, true, true]) {
      const harness = await stateHarness(options);
      moves.push(await harness.go(state));
      if (isDisposed) harness.dispose();
    }
    return moves.map(({ text, redirects, errors, loaded }) => ({
      text,
      redirects,
      errors,
      hasLoaded: loaded.some(({ kind }) => kind === 'code'),
    }));
  }
  const showing = (text) => Array(3).fill({ text, redirects: [], errors: [], hasLoaded: true });
  const reports = { templateUrl: fixtureUrl('reports.html'), controller: 'ReportsController as vm' };

  it('loads a script, with its run block, into each app', async () => {
    const site = defineSite({ states: { 'app.public.reports': { ...reports, load: fixtureUrl('reports.js') } } });
    expect(await thrice({ modules: [site] }, 'app.public.reports')).toEqual(showing('Reports ran'));
  });

  it("runs ui-router's lazyLoad for each app, though the declaration is shared and there is no kit", async () => {
    const lazyLoad = (transition) => transition.injector().get('$ocLazyLoad').load(fixtureUrl('reports.js'));
    const app = defineApp({ states: { reports: { ...reports, lazyLoad } } });
    expect(await thrice({ modules: [app] }, 'reports')).toEqual(showing('Reports ran'));
  });

  it('loads a chunk that exports nothing into each app', async () => {
    const state = { component: 'fromChunk', load: () => import('./fixtures/chunk.js') };
    const site = defineSite({ states: { 'app.public.chunk': state } });
    expect(await thrice({ modules: [site] }, 'app.public.chunk')).toEqual(showing('From the chunk'));
  });

  it("takes back what a script added to the app's own module, and gives that its run blocks back", async () => {
    const future = { name: 'extra.**', url: '/extra', load: fixtureUrl('extends-app.js') };
    const module = angular
      .module('fixtureExtended', ['ui.router', 'oc.lazyLoad', borderpost])
      .config(['$stateProvider', ($stateProvider) => void $stateProvider.state(future)])
      .run(['$rootScope', ($rootScope) => ($rootScope.started = 'started')]);
    expect(await thrice({ modules: [module.name] }, 'extra')).toEqual(showing('Extra started'));
  });

  it('takes a function, a module or nothing in place of a file, with no network', async () => {
    angular.module('stubbedFilter', []).filter('loud', () => (text) => text.toUpperCase());
    const files = {
      'word.js': () => angular.module('stubbedWord', []).component('theWord', { template: "{{ 'word' | loud }}" }),
      'filter.js': 'stubbedFilter',
      'word.css': null,
    };
    const site = defineSite({ states: { 'app.public.word': { component: 'theWord', load: Object.keys(files) } } });
    expect(await thrice({ modules: [site], files, network: 'none' }, 'app.public.word')).toEqual(showing('WORD'));
    expect(document.querySelector('script[src="word.js"], link[href="word.css"]')).toBeNull();
  });
});
