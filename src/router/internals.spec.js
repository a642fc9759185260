import { startSite } from '../angularjs/app.fixture.js';
import {
  builtState,
  exitGuardsOf,
  keepUrl,
  reloadWhile,
  resolvablesOf,
  restoreUrl,
  setViews,
  urlRuleFor,
} from './internals.js';

describe("ui-router's internals", () => {
  let app, router;
  const state = (name) => builtState(app.$state.get(name));

  beforeEach(async () => {
    app = await startSite({ states: { group: { url: '/group/:id', abstract: true, resolve: { data: [() => 1] } } } });
    router = app.get('$uiRouter');
  });

  it('link a declaration to its state, once it is registered', () => {
    expect(state('app.public.home').path.map(({ name }) => name)).toEqual(['', 'app', 'app.public', 'app.public.home']);
    expect(builtState({ name: 'loose' })).toBeUndefined();
  });

  it('make a URL rule for an abstract state, and remove it with the state', () => {
    const match = () => router.urlService.match({ path: '/group/1' })?.rule.state.name;
    expect(match()).toBeUndefined();
    router.urlService.rules.rule(urlRuleFor(router, state('group')));
    expect(match()).toBe('group');
    router.stateRegistry.deregister('group');
    expect(match()).toBeUndefined();
  });

  it('have a plain move enter every state anew', () => {
    reloadWhile(router, () => true);
    const { transition } = app.$state.go('app.public.about');
    expect(transition.entering().map(({ name }) => name)).toEqual(['', 'app', 'app.public', 'app.public.about']);
  });

  it('find the controller of a uiCanExit hook that has been removed', () => {
    const bind = { uiCanExit: () => true };
    const remove = router.transitionService.onBefore({}, bind.uiCanExit, { bind });
    const destroyed = exitGuardsOf(router);
    expect(destroyed()).toEqual([]);
    remove();
    expect(destroyed()).toEqual([bind]);
  });

  it('put the last good URL back, or take the current one for good', () => {
    router.urlService.url('/unknown');
    restoreUrl(router);
    expect(router.urlService.url()).toBe('/');
    router.urlService.url('/unknown');
    keepUrl(router);
    restoreUrl(router);
    expect(router.urlService.url()).toBe('/unknown');
  });

  it("give a state's resolves with their functions", () => {
    expect(resolvablesOf(state('group')).map((resolvable) => resolvable.clone().token)).toEqual(['data']);
  });

  it('take views down and put them back', async () => {
    const views = router.globals.successfulTransitions.peekTail().views('to');
    const texts = [];
    for (const active of [false, true]) {
      app.$rootScope.$apply(() => setViews(router, views, active));
      texts.push(app.text());
    }
    expect(texts).toEqual(['', '[app.public.home]']);
  });
});
