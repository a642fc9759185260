// Runs in the browser. Carries a sample's states over to a frame that has no AngularJS, as `eject` would.

const plainKeys = ['name', 'parent', 'url', 'params', 'abstract', 'data', 'permit', 'default', 'redirectTo', 'screen'];

/** Resolves and run blocks are legacy code, which stays behind. So this notes what they give, in the hybrid walk. */
function recordSetUp({ get, element }) {
  const router = get('$uiRouter');
  const isData = ([name]) => !name.startsWith('$');
  const rootData = Object.fromEntries(Object.entries(get('$rootScope')).filter(isData));
  const resolved = new Map();
  const resolvesOf = (state) => state.$$state().resolvables.filter(({ token }) => typeof token === 'string');
  router.transitionService.onFinish({}, (transition) => {
    for (const state of transition.entering()) {
      for (const resolve of resolvesOf(state)) {
        const value = transition.injector(state.name).get(resolve.token);
        resolved.set(resolve, [...(resolved.get(resolve) ?? []), angular.copy(value)]);
      }
    }
  });
  const states = router.stateRegistry.get().filter(({ name }) => name);
  return {
    rootData: angular.copy(rootData),
    roles: get('bpPermits').listRoles(),
    outlets: [...element.children].map((outlet) => outlet.getAttribute('ui-view') ?? ''),
    hasResolves: states.some((state) => resolvesOf(state).length),
    states: states.map((state) => ({
      ...Object.fromEntries(Object.entries(state).filter(([key]) => plainKeys.includes(key))),
      views: state.views,
      resolve: resolvesOf(state).map((one) => ({ token: one.token, resolveFn: () => resolved.get(one).shift() })),
    })),
  };
}

let frame;

function loadFrame() {
  const element = Object.assign(document.createElement('iframe'), { src: '/angular-dist/free.html' });
  document.body.append(element);
  return new Promise((resolve) => (element.onload = () => resolve(element.contentWindow)));
}

/** The sample's config block for angular-translate. */
const translationsOf = (sample) =>
  angular
    .module(sample)
    ._configBlocks.map(([, , [block]]) => block)
    .find((block) => angular.injector().annotate(block)[0] === '$translateProvider');

async function openWithoutAngularJs(setUp, { name: sample, http, user }) {
  const { borderpostAngular: side } = await (frame ??= loadFrame());
  const withScreen = (state, { screen = state.screen, bindings }) => {
    const name = typeof screen === 'object' ? screen[state.name] : screen;
    return { screen: side[name], bindings };
  };
  const states = setUp.states.map(({ screen, views, ...state }) => {
    const viewOf = ([name, view]) => [name, withScreen({ ...state, screen }, view)];
    return { ...state, views: Object.fromEntries(Object.entries(views ?? { '': {} }).map(viewOf)) };
  });
  return side.openFreePage({ ...setUp, states, http, user, translations: translationsOf(sample) });
}

Object.assign(window, { recordSetUp, openWithoutAngularJs });
