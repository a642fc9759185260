import angular from 'angular';
import '@uirouter/angularjs';
import 'oclazyload';
import borderpost from './index.js';

const origin = `${location.origin}/`;
const running = new Set();
let apps = 0;

afterEach(() => {
  running.forEach((app) => app.stop());
  localStorage.clear();
  sessionStorage.clear();
});

export const tick = () => new Promise((resolve) => setTimeout(resolve));

export async function until(condition) {
  const deadline = performance.now() + 20_000;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`Never became true: ${condition}`);
    await tick();
  }
}

export const deferred = () => Promise.withResolvers();

/** Stands in for the address bar and its history, under the real `$location`. */
function fakeAddressBar($browser, first, base) {
  const entries = [first];
  let listener;
  const changed = () => listener(entries.at(-1), null);
  Object.assign($browser, {
    url(url, replace) {
      if (!url) return entries.at(-1);
      if (url !== entries.at(-1)) entries.splice(replace ? -1 : entries.length, 1, url);
      return $browser;
    },
    state: () => null,
    baseHref: () => base,
    onUrlChange: (callback) => (listener = callback),
    $$checkUrlChange() {},
  });
  return { entries, type: (url) => (entries.push(url), changed()), back: () => (entries.pop(), changed()) };
}

const bodyOf = (data, headers) =>
  /urlencoded/.test(headers['Content-Type']) ? Object.fromEntries(new URLSearchParams(data)) : JSON.parse(data);

/** `server` gets each request, and gives `[status, body, headers]`, at once or through a promise. */
function fakeBackend(server, requests) {
  return (method, url, data, done, headers) => {
    const request = { method, url, headers: { ...headers }, body: data && bodyOf(data, headers) };
    requests.push(request);
    Promise.resolve(server(request)).then(([status, body, head = '']) => done(status, body, head, '', 'complete'));
  };
}

/**
 * Boots real AngularJS and ui-router under strict DI. `states` maps names to declarations; one with no view of its own
 * shows its name. `errors` collects all that the app logs, unhandled rejections included.
 */
export function bootApp(options = {}) {
  const { settings = {}, states = {}, url = '', html = '<ui-view></ui-view>', base, server, setup } = options;
  const { requires = ['ui.router', 'oc.lazyLoad', borderpost], bootstrap = angular.bootstrap } = options;
  const prefix = base ? location.origin + base.replace(/\/$/, '') : `${origin}#!`;
  const app = { errors: [], requests: [], element: document.createElement('div') };
  const module = angular.module(`app${++apps}`, requires);
  let bar;

  function configure(borderpostProvider, $stateProvider, $locationProvider, $provide) {
    $locationProvider.hashPrefix('!').html5Mode({ enabled: !!base, requireBase: false });
    $provide.decorator('$browser', [
      '$delegate',
      (real) => ((bar = fakeAddressBar(real, prefix + url, base ?? '')), real),
    ]);
    $provide.decorator('$log', ['$delegate', (real) => ({ ...real, error: (error) => app.errors.push(error) })]);
    if (server) $provide.decorator('$httpBackend', ['$delegate', () => fakeBackend(server, app.requests)]);
    borderpostProvider.configure(settings);
    for (const [name, state] of Object.entries(states)) {
      const hasView = ['template', 'templateUrl', 'component', 'views', 'screen', 'abstract'].some(
        (key) => key in state,
      );
      $stateProvider.state(name, hasView ? state : Object.assign(state, { template: `[${name}]<ui-view></ui-view>` }));
    }
  }
  module.config(['borderpostProvider', '$stateProvider', '$locationProvider', '$provide', configure]);
  module.run(['$state', ($state) => $state.defaultErrorHandler((error) => app.errors.push(error.detail ?? error))]);
  setup?.(module);

  app.element.innerHTML = html;
  document.body.append(app.element);
  app.stop = () => {
    running.delete(app);
    app.$rootScope?.$destroy();
    angular.element(app.element).remove();
  };
  running.add(app);
  bootstrap(app.element, [module.name], { strictDi: true });

  const { get } = angular.element(app.element).injector();
  const [$state, $rootScope] = [get('$state'), get('$rootScope')];
  const { navigation } = get('borderpost').gate;
  const ticks = async () => {
    for (let count = 0; count < 3; count++) await tick();
  };
  async function settle() {
    do await ticks();
    while (navigation.running || $rootScope.$$asyncQueue.length);
  }

  return Object.assign(app, {
    module,
    get,
    $state,
    $rootScope,
    permits: get('bpPermits'),
    session: get('bpSession'),
    ticks,
    settle,
    at: () => $state.current.name,
    url: () => bar.entries.at(-1).slice(prefix.length),
    history: () => bar.entries.map((entry) => entry.slice(prefix.length)),
    text: () => app.element.innerText.replace(/\s+/g, ' ').trim(),
    find: (selector) => app.element.querySelector(selector),
    messages: () => app.errors.map((error) => String(error?.message ?? error)),
    type: (path) => bar.type(prefix + path),
    /** Each of these resolves to the name of the state where the move ended. */
    go: (...target) => ($state.go(...target), settle().then(app.at)),
    visit: (path) => (app.type(path), settle().then(app.at)),
    back: () => (bar.back(), settle().then(app.at)),
    click: (selector) => (app.find(selector).click(), settle().then(app.at)),
    signInAs: (user = {}) => (app.session.start({ token: 'token', user }), settle().then(app.at)),
  });
}

export async function startApp(options) {
  const app = bootApp(options);
  await app.settle();
  return app;
}

export const siteSettings = () => ({
  borders: true,
  signIn: 'app.public.signIn',
  forbidden: 'app.public.forbidden',
  home: 'app.public.home',
  session: { storage: 'memory' },
});

/** A small site with borders, at its home page unless `url` says otherwise. */
export const siteOptions = ({ settings, states, ...options } = {}) => ({
  url: '/',
  ...options,
  settings: { ...siteSettings(), ...settings },
  states: {
    'app.public.home': { url: '/' },
    'app.public.about': { url: '/about' },
    'app.public.signIn': { url: '/sign-in' },
    'app.public.forbidden': { url: '/forbidden' },
    'app.private.account': { url: '/account' },
    'app.private.admin': { url: '/admin', permit: 'admin' },
    ...states,
  },
});

export const startSite = (options) => startApp(siteOptions(options));
