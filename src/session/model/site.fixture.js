import { bootApp } from '../../angularjs/app.fixture.js';
import extras from '../../extras/index.js';
import { people } from './server.fixture.js';

export const MARKUP = '<i>{{6*7}}</i>';
const SIGN_IN = 'app.public.signIn';

const anyone = () => true;
const signedIn = (user) => !!user;
const isAdmin = (user) => !!user?.roles.includes('admin');

/**
 * Who may see each page, written without the kit's rules. `check` is the request that must have been answered first.
 */
export const pages = {
  about: { state: 'app.public.about', allows: anyone },
  news: { state: 'app.public.news', allows: anyone },
  signIn: { state: SIGN_IN, allows: anyone },
  account: { state: 'app.private.account', allows: signedIn },
  order: { state: 'app.private.order', allows: signedIn },
  form: { state: 'app.private.form', allows: signedIn },
  admin: { state: 'app.private.admin', allows: isAdmin },
  child: { state: 'app.private.admin.child', allows: isAdmin },
  lazy: { state: 'app.private.lazy', allows: isAdmin },
  future: { state: 'app.private.future', allows: isAdmin },
  reports: { state: 'reports', allows: (user) => !!people[user?.name]?.late.includes('reports') },
  unknown: { state: 'unknown', allows: () => false },
  doc: {
    state: 'app.private.doc',
    allows: (user, { id }) => !!user && people[user.name].owns === id,
    check: ({ id }) => `/api/owner/${id}`,
  },
  forum: {
    state: 'app.private.forum',
    allows: (user) => !!user && !people[user.name].banned,
    check: () => '/api/banned',
  },
};

/** Each view says which page it is, for whom it was built, and for whom its resolve ran. */
function declareStates(tab, { spend, ask }) {
  const nameNow = () => tab.app.session.user?.name ?? '';
  const view = (page, { isSlow, canExit } = {}) => ({
    template: `<p data-page="${page}" data-built="{{built}}" data-resolved="{{$resolve.${page}}}"></p><ui-view></ui-view>`,
    controller: [
      '$scope',
      function ($scope) {
        $scope.built = nameNow();
        this.uiCanExit = canExit;
      },
    ],
    resolve: {
      [page]: [
        '$transition$',
        (transition) => {
          const name = nameNow();
          spend(page, 'resolve', transition.params());
          return isSlow ? tab.get(pages[page].allows === anyone ? `/${page}` : `/api/${page}`).then(() => name) : name;
        },
      ],
    },
  });
  const fetchCode = (page) => (spend(page, 'code'), tab.get(`/code/${page}`));
  const future = { name: 'app.private.future', url: '/future', ...view('future') };

  return {
    'app.public.home': { url: '/' },
    'app.public.forbidden': { url: '/forbidden' },
    [SIGN_IN]: { url: '/sign-in', ...view('signIn', { isSlow: true }) },
    'app.public.about': { url: '/about', title: MARKUP, ...view('about') },
    'app.public.news': { url: '/news', ...view('news', { isSlow: true }) },
    'app.private.account': { url: '/account', ...view('account', { isSlow: true }) },
    'app.private.order': { url: '/orders/:id', ...view('order') },
    'app.private.form': { url: '/form', ...view('form', { canExit: () => ask('uiCanExit') }) },
    'app.private.admin': { url: '/admin', permit: 'admin', ...view('admin') },
    'app.private.admin.child': { url: '/child', permit: {}, ...view('child', { isSlow: true }) },
    'app.private.lazy': {
      url: '/lazy',
      permit: 'admin',
      load: () => fetchCode('lazy').then(() => ({})),
      ...view('lazy'),
    },
    'app.private.future.**': {
      url: '/future',
      permit: 'admin',
      lazyLoad: () => fetchCode('future').then(() => ({ states: [future] })),
    },
    'app.private.doc': { url: '/docs/:id', params: { id: { dynamic: true } }, permit: 'owner', ...view('doc') },
    'app.private.forum': { url: '/forum', permit: { none: ['banned'] }, ...view('forum') },
    reports: { url: '/reports', permit: 'reports', ...view('reports') },
    unknown: { url: '/unknown', permit: 'never-given', ...view('unknown') },
  };
}

/** Loads each user's further rights in the way that the manual shows. */
function loadRightsLate(tab, session, permits) {
  let loadedFor;
  const load = () => {
    if (loadedFor === session.user?.visit) return;
    loadedFor = session.user?.visit;
    if (!session.user) return;
    const hold = ({ data }) => permits.set([...(session.user?.roles ?? []), ...data]);
    permits.waitFor(tab.get('/api/rights').then(hold));
  };
  session.subscribe(load);
  load();
}

/** Starts the site in `tab`. `hooks` are the model's eyes and its network. */
export function bootSite(tab, { cookie, lateRights }, url, hooks) {
  const urls = { signInUrl: '/api/sign-in', refreshUrl: '/api/refresh', signOutUrl: '/api/sign-out' };
  const session = { ...urls, sendTokenTo: ['/api/'], ...(cookie && { cookie, restoreUrl: '/api/me' }) };

  function run($injector) {
    const { get } = $injector;
    const permits = get('bpPermits');
    tab.page.isDigesting = () => get('$rootScope').$$phase;
    tab.app = { get, session: get('bpSession') };
    tab.get = (path) => get('$http').get(path, { params: hooks.label() });
    permits.define('owner', ({ params }) => tab.get(`/api/owner/${params.id}`).then(({ data }) => data));
    // An answer that is no verdict is a failure of the check.
    const asVerdict = ({ data }) => (typeof data === 'boolean' ? data : get('$q').reject(new Error('No verdict')));
    permits.define('banned', () => tab.get('/api/banned').then(asVerdict));
    get('$transitions').onSuccess({}, hooks.landed);
    if (lateRights) loadRightsLate(tab, tab.app.session, permits);
  }

  tab.app = bootApp({
    url,
    requires: ['ui.router', 'oc.lazyLoad', extras],
    html: `<bp-breadcrumbs></bp-breadcrumbs><b bp-if="'admin'"></b><u bp-if="'reports'"></u><ui-view></ui-view>`,
    settings: {
      borders: { public: { title: 'Site' } },
      signIn: SIGN_IN,
      forbidden: 'app.public.forbidden',
      home: 'app.public.home',
      session,
    },
    states: declareStates(tab, hooks),
    setup: (module) => module.decorator('$httpBackend', ['$delegate', () => hooks.send]).run(['$injector', run]),
  });
}
