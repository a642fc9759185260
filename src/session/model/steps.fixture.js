import fc from 'fast-check';
import { tick } from '../../angularjs/app.fixture.js';
import { TOKEN_SECONDS, failures, people } from './server.fixture.js';
import { pages } from './site.fixture.js';
import { createWorld } from './world.fixture.js';

const OUTSIDE = 'https://elsewhere.test/api/data';
const oneOf = (...values) => fc.constantFrom(...values);
const tab = oneOf(0, 1);
const name = oneOf(...Object.keys(people));
const address = oneOf('/api/data', '/api/data', '/api/data', '/apiary', OUTSIDE, '//elsewhere.test/api/data');

function go(world, tab, page, id) {
  const params = { doc: { id }, order: { id: String(tab.newLabel()) } }[page];
  if (page === 'order') world.referee.wanted(params.id, tab);
  tab.lastMove = [page, params?.id].join(' ').trim();
  world.act(tab, `the move to ${page}`, () => {
    const stop = tab.app
      .get('$transitions')
      .onCreate({}, (transition) => (stop(), void tab.moves.set(transition, tab.lastMove)));
    return tab.app.$state.go(pages[page].state, params).finally(stop);
  });
}

/** Keeps the answer, good or bad, for a later retry of its `config`. */
function request(world, tab, send) {
  const keep = (response) => void (tab.response = response?.config ? response : tab.response);
  world.act(tab, 'a request', () => send().then(keep, keep));
}

function reload(world, tab) {
  const url = tab.app.url();
  // Whoever loads an address asks for it anew.
  world.referee.wanted(url.split('/orders/')[1]);
  world.load(tab.number, url);
}

/** Each kind of step, as `[weight, what is drawn for it, what it does]`. */
const kinds = {
  signIn: [
    5,
    { tab, name },
    (world, { tab, name }) => world.act(tab, 'signIn()', () => tab.app.session.signIn({ name })),
  ],
  signOut: [
    3,
    { tab },
    (world, { tab }) => {
      const unanswered = world.held.filter((entry) => entry.tab === tab && entry.path === '/api/sign-in');
      world.referee.signingOut(
        tab,
        unanswered.map(({ visit }) => visit),
      );
      world.act(tab, 'signOut()', () => tab.app.session.signOut());
    },
  ],
  go: [
    7,
    { tab, page: oneOf(...Object.keys(pages)), id: oneOf('1', '2') },
    (world, { tab, page, id }) => go(world, tab, page, id),
  ],
  request: [4, { tab, address }, (world, { tab, address }) => request(world, tab, () => tab.get(address))],
  retry: [
    2,
    { tab, address },
    (world, { tab, address }) => {
      if (!tab.response) return;
      const { config } = tab.response;
      const params = { ...config.params, label: tab.newLabel() };
      request(world, tab, () => tab.app.get('$http')({ ...config, url: address, params }));
    },
  ],
  answer: [
    7,
    { which: fc.nat(3), failure: fc.option(oneOf(...Object.keys(failures)), { freq: 2, nil: undefined }) },
    ({ held }, { which, failure }, note) => {
      const entry = held.at(-1 - (which % held.length));
      note(entry ? `${entry.path} of tab ${entry.tab.number}` : 'nothing');
      entry?.settle(failure);
    },
  ],
  failNext: [
    3,
    {
      path: oneOf('/api/refresh', '/api/refresh', '/api/me', '/api/rights', '/api/banned'),
      failure: oneOf(...Object.keys(failures)),
    },
    ({ planned }, { path, failure }) => planned.set(path, failure),
  ],
  wait: [4, { seconds: oneOf(1, 11, 31, TOKEN_SECONDS, TOKEN_SECONDS) }, () => {}],
  expireOnServer: [2, {}, ({ server }) => server.expireTokens()],
  revokeOnServer: [2, {}, ({ server }) => server.revokeAll()],
  demoteOnServer: [1, { name }, ({ server }, { name }) => server.demote(name)],
  tellTabs: [1, {}, (world) => world.tellTabs()],
  reload: [2, { tab }, (world, { tab }) => reload(world, tab)],
  storeOutsideWayBack: [
    1,
    { tab, url: oneOf(OUTSIDE, '//elsewhere.test/') },
    (world, { tab, url }) => {
      const wanted = { version: 1, state: pages.account.state, url, via: '' };
      tab.page.sessionStorage.setItem('borderpost.returnTo', JSON.stringify(wanted));
      reload(world, tab);
    },
  ],
};

const ALWAYS = ['signIn', 'go', 'answer'];

/** The answers that a slow step asks for are held until a later step gives them. */
function stepAmong(someKinds, somePages, someTabs) {
  const narrowed = { page: oneOf(...somePages), tab: oneOf(...someTabs) };
  const choices = [...ALWAYS, ...someKinds].map((kind) => {
    const [weight, fields] = kinds[kind];
    const own = Object.fromEntries(Object.entries(fields).map(([key, drawn]) => [key, narrowed[key] ?? drawn]));
    return { weight, arbitrary: fc.record({ kind: fc.constant(kind), ...own, isSlow: fc.boolean() }) };
  });
  return fc.oneof(...choices);
}

const optionalKinds = Object.keys(kinds).filter((kind) => !ALWAYS.includes(kind));
/** A kind that is listed twice is drawn twice as often. */
const someKinds = fc.oneof(
  fc.subarray(optionalKinds, { minLength: 2, maxLength: 6 }),
  oneOf(
    ['signIn', 'request', 'request', 'retry', 'retry', 'retry', 'signOut'],
    ['request', 'request', 'wait', 'expireOnServer', 'revokeOnServer', 'failNext', 'failNext'],
    ['signIn', 'signOut', 'signOut', 'reload', 'reload'],
    ['signIn', 'wait', 'revokeOnServer', 'signOut'],
  ),
);
const somePages = fc.array(oneOf(...Object.keys(pages), 'order', 'order', 'order', 'doc'), {
  minLength: 1,
  maxLength: 3,
});

/** Each run keeps to a few pages and kinds of step, so that they meet each other far more often than among all. */
export const scenario = fc.tuple(someKinds, somePages, oneOf([0], [0, 0, 1])).chain((choice) =>
  fc.record({
    lateRights: fc.boolean(),
    lateEvents: fc.boolean(),
    steps: fc.array(stepAmong(...choice), { minLength: 15, maxLength: 35, size: 'max' }),
  }),
);

/** With a sound server and time enough, everything settles, the tabs agree, and the site works. */
async function finish(world) {
  const { fault } = world.referee;
  world.planned.clear();
  for (const seconds of [0, 11, 61, 61]) {
    await world.proceed({ milliseconds: seconds * 1000 });
    await world.tellTabs();
  }
  await world.proceed();
  const [first] = world.tabs;
  for (const tab of world.openTabs()) {
    for (const { what } of tab.unsettled) fault('live', tab, `${what} never settled`);
    const [own, other] = [tab, first].map(({ app }) => app.session.user?.name);
    const owner = world.server.cookieOwner() ?? own;
    if (own && own !== owner) fault('agreement', tab, `the user is ${own}, but the cookie is ${owner}'s`);
    if (own !== other) fault('agreement', tab, `the user is ${own}, but in tab 0 it is ${other}`);
  }
  go(world, first, 'about');
  await world.proceed();
  if (!first.app.find('[data-page=about]')) fault('live', first, 'a public page does not open');
  go(world, first, 'account');
  await world.proceed();
  if (first.app.session.signedIn && !first.app.find('[data-page=account]')) {
    fault('live', first, `a private page does not open: ${first.app.messages().at(-1)}`);
  }
}

/** Gives the breaches, what the run got to see, and its steps in words. */
export async function play({ steps, ...setting }) {
  const world = createWorld(setting);
  const story = [];
  try {
    world.load(0, '/');
    await world.proceed();
    for (const { kind, isSlow, ...drawn } of steps) {
      const kept = [...world.held];
      if (drawn.tab && !world.tabs[drawn.tab]) {
        world.load(drawn.tab, '/');
        await world.proceed({ kept });
      }
      story.push(`${kind} ${JSON.stringify(drawn)}${isSlow ? ', slow' : ''}`);
      const note = (text) => story.push(`${story.pop()} (${text})`);
      await kinds[kind][2](world, { ...drawn, tab: world.tabs[drawn.tab] }, note);
      await world.proceed({ milliseconds: (drawn.seconds ?? 0) * 1000, kept, isSlow });
    }
    await finish(world);
  } finally {
    world.stop();
  }
  // The page must go on answering the test runner.
  await tick();
  return { ...world.referee, story };
}
