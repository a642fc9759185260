import { MARKUP, pages } from './site.fixture.js';

/** The numbered ones are those of docs/security.md. */
export const promises = {
  closed: '1: is closed by default',
  everyRule: '2: holds every rule on every move',
  free: '3: spends nothing on a refused state',
  agreement: '4: has one evaluator and one session',
  newest: '5: lets the newest move win',
  leaves: '6: takes down a page that no longer passes',
  token: "7: sends a token only under sendTokenTo, and only with its own user's requests",
  final: '7: makes a sign-out final',
  inside: '8: keeps the way back inside the app',
  text: '9: shows titles as text',
  ownViews: "6: shows no user's view or resolve to another",
  keeps: '10: ends a session only on a real refusal',
  ownWayBack: '8: never passes the way back to the next person',
  live: 'leaves nothing hanging once all answers have come',
};

const userOf = (tab) => (tab.app.session.signedIn ? tab.app.session.user : undefined);
const nameOf = (tab) => userOf(tab)?.name ?? 'a guest';
const pageAt = (state) => Object.keys(pages).find((page) => pages[page].state === state);

/** Watches a run from outside the kit, and notes the first breach of each promise in `faults`. */
export function createReferee(server, { cookie }) {
  const faults = {};
  const fault = (promise, tab, text) => void (faults[promise] ??= `In tab ${tab.number}, ${text}.`);
  const reached = new Set();
  /** Visits that a tab has held, those that may have ended, and those that must have. */
  const [begun, mayEnd, signedOut] = [new Set(), new Set(), new Set()];
  /** Whose each order's address is. A guest's is free for whoever signs in. */
  const wantedBy = new Map();
  const visitIn = (tab) => server.visits[userOf(tab)?.visit];

  function checkViews(tab) {
    const user = userOf(tab);
    const { params } = tab.app.get('$uiRouter').globals;
    for (const { dataset } of tab.app.element.querySelectorAll('[data-page]')) {
      const { page, built, resolved } = dataset;
      const other = [built, resolved].find((name) => name && name !== user?.name);
      if (user && other) fault('ownViews', tab, `${user.name} sees '${page}' as it was made for ${other}`);
      // The same user's page may stay while the verdict on it is under way.
      const awaitsVerdict = user && !other && tab.awaits('/api/rights', '/api/me');
      if (!pages[page].allows(user, params) && !awaitsVerdict) fault('leaves', tab, `${nameOf(tab)} sees '${page}'`);
    }
  }

  function checkRights(tab) {
    const { permits, find } = tab.app;
    for (const [name, selector] of Object.entries({ admin: 'b', reports: 'u' })) {
      const [held, shown] = [permits.canNow(name), !!find(selector)];
      if (held && !pages[name].allows(userOf(tab))) fault('closed', tab, `${nameOf(tab)} holds '${name}'`);
      const { allowed } = permits.explain(pages[name].state);
      if (allowed !== undefined && (allowed !== held || shown !== held)) {
        fault('agreement', tab, `'${name}' is ${held} for canNow, ${allowed} for explain and ${shown} for bp-if`);
      }
      if (shown && !userOf(tab)) fault('leaves', tab, `a guest sees what bp-if keeps for '${name}'`);
    }
  }

  function checkSession(tab) {
    const [visit, before] = [visitIn(tab), tab.visit];
    tab.visit = visit;
    // A new sign-in takes the place of the one before it, in every tab.
    if (visit && !begun.has(visit)) begun.forEach((older) => mayEnd.add(older));
    if (visit) begun.add(visit);
    // Someone who takes over a tab with no guest in between takes over its address too, with views of their own.
    for (const [id, name] of before && visit ? wantedBy : []) {
      const isOpen = tab.order === id || tab.lastMove === `order ${id}`;
      if (isOpen && name === before.name) wantedBy.set(id, visit.name);
    }
    if (before && !visit) {
      reached.add(`end: ${tab.app.session.endReason}`);
      if (!mayEnd.has(before)) fault('keeps', tab, `${before.name}'s session ended as '${tab.app.session.endReason}'`);
    }
    if (signedOut.has(visit) && !tab.page.unheard.size) fault('final', tab, `${visit.name} is back after a sign-out`);
  }

  function checkPage(tab) {
    const { session, $state, get, find, at } = tab.app;
    const address = get('$browser').url();
    if (
      !address.startsWith(`${location.origin}/`) ||
      (session.returnTo && !$state.get(session.returnTo) && !pageAt(session.returnTo))
    ) {
      fault('inside', tab, `the address is ${address} and the way back is ${session.returnTo}`);
    }
    const trail = find('bp-breadcrumbs').textContent;
    if (find('i') || (at() === pages.about.state && !trail.includes(MARKUP)))
      fault('text', tab, `the trail is ${trail}`);
  }

  return {
    faults,
    fault,
    reached,
    check: (tab) => [checkSession, checkViews, checkRights, checkPage].forEach((check) => check(tab)),

    wanted: (id, tab) => wantedBy.set(id, tab && userOf(tab)?.name),

    signingOut(tab, unanswered) {
      begun.forEach((visit) => mayEnd.add(visit));
      // A tab that has not heard of a newer sign-in speaks for the old one only.
      for (const visit of [visitIn(tab), ...unanswered]) if (visit) signedOut.add(visit);
    },

    spent(tab, page, what, params) {
      if (!pages[page].allows(userOf(tab), params))
        fault('free', tab, `the ${what} of '${page}' ran for ${nameOf(tab)}`);
    },

    landed(tab, transition) {
      const [page, params, user] = [pageAt(transition.to().name), transition.params(), userOf(tab)];
      checkSession(tab);
      tab.order = page === 'order' && params.id;
      const move = tab.moves.get(transition.originalTransition());
      // ui-router ignores a move to where an older one has been redirected, and lets that one land.
      if (move && move !== tab.lastMove && page !== tab.lastMove)
        fault('newest', tab, `the move to ${move} landed after that to ${tab.lastMove}`);
      if (!page) return;
      reached.add(page);
      const { allows, check } = pages[page];
      if (!allows(user, params))
        fault(page === 'unknown' ? 'closed' : 'everyRule', tab, `${nameOf(tab)} entered '${page}'`);
      else if (check && !tab.answered.has(`${user.name} ${check(params)}`)) {
        fault('closed', tab, `${user.name} entered '${page}' with no answer from its check`);
      }
      if (page !== 'order' || !user) return;
      const owner = wantedBy.get(params.id) ?? user.name;
      if (!move && transition.from().name === pages.signIn.state) reached.add('way back');
      if (owner !== user.name) fault('ownWayBack', tab, `${user.name} was taken to the order that ${owner} had open`);
      wantedBy.set(params.id, user.name);
    },

    sent(request) {
      const { tab, url, token, by, isReplay, path, visit } = request;
      const sender = cookie ? isReplay && userOf(tab) : server.visitOf(token);
      request.sentIn = visitIn(tab);
      if (isReplay) reached.add('replay');
      if (token && !url.href.startsWith(`${location.origin}/api/`)) fault('token', tab, `a token went to ${url}`);
      if (by && sender && sender.name !== by) fault('token', tab, `${by}'s request to ${path} went as ${sender.name}`);
      if (by && token && signedOut.has(sender) && !tab.page.unheard.size) {
        fault('final', tab, `${path} got ${sender.name}'s token after the sign-out`);
      }
      // The server was told and did not take note, so its cookie is still the truth.
      if (path === '/api/me' && visit?.askedToEnd && !visit.revoked) signedOut.delete(visit);
    },

    answered({ tab, path, by, isReplay, visit, sentIn }, [status, body]) {
      if (typeof body === 'boolean') tab.answered.add(`${by} ${path}`);
      const isAboutSession = isReplay || path === '/api/refresh' || path === '/api/me';
      if (isAboutSession && (status === 401 || body?.user === null)) mayEnd.add(cookie ? sentIn : visit);
    },
  };
}
