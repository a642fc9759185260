import { fakeBrowser } from './browser.fixture.js';
import { createReferee } from './promises.fixture.js';
import { createServer, failures } from './server.fixture.js';
import { bootSite } from './site.fixture.js';

const MOST_ANSWERS = 200;

/** Tabs of the site, its server, and between them the answers that have not arrived yet. */
export function createWorld(setting) {
  const browser = fakeBrowser();
  const server = createServer(setting.cookie);
  const referee = createReferee(server, setting);
  const tabs = [];
  /** Requests and dialogs, oldest first. Each has `settle`, which takes the name of a failure or nothing. */
  const held = [];
  const sentBefore = new Set();
  /** The failure that the next prompt answer for a path will be. */
  const planned = new Map();
  let labels = 0;

  const openTabs = () => tabs.filter(Boolean);

  function hold(entry, settle) {
    entry.settle = (...outcome) => {
      if (!held.includes(entry)) return;
      held.splice(held.indexOf(entry), 1);
      browser.runIn(entry.tab.page, () => settle(...outcome));
    };
    held.push(entry);
  }

  /** Stands in for `$httpBackend`, so no request leaves the page. */
  const backendOf = (tab) => (_method, address, data, done, headers, timeout) => {
    const url = new URL(address, location.origin);
    const { by, label } = Object.fromEntries(url.searchParams);
    const token = headers.Authorization?.replace('Bearer ', '');
    const request = { tab, url, path: url.pathname, by, token, isReplay: !!label && sentBefore.has(label) };
    sentBefore.add(label);
    const { visit, answer, arrive } = server.serve({ ...request, body: data && JSON.parse(data) });
    referee.sent(Object.assign(request, { visit }));
    hold(request, (failure, xhrStatus = failure === 'network' ? 'error' : 'complete') => {
      const [status, body, answerHeaders = ''] = failures[failure] ?? answer;
      if (!failure) arrive?.();
      referee.answered(request, [status, body]);
      done(status, structuredClone(body), answerHeaders, '', xhrStatus);
    });
    if (timeout > 0) setTimeout(() => request.settle('network', 'timeout'), timeout);
    else
      timeout?.then?.(
        () => request.settle('network', 'abort'),
        () => {},
      );
  };

  function close(tab) {
    browser.runIn(tab.page, tab.app.stop);
    browser.close(tab.page);
    held.splice(0, held.length, ...held.filter((entry) => entry.tab !== tab));
  }

  /** Opens a tab, or loads a page anew in it. */
  function load(number, url) {
    const before = tabs[number];
    if (before) close(before);
    const tab = (tabs[number] = {
      number,
      page: browser.open(number),
      visit: before?.visit,
      moves: new WeakMap(),
      answered: new Set(),
      unsettled: new Set(),
      awaits: (...paths) => held.some((entry) => entry.tab === tab && paths.includes(entry.path)),
      newLabel: () => ++labels,
    });
    const hooks = {
      send: backendOf(tab),
      label: () => ({ by: tab.app.session.user?.name, label: tab.newLabel() }),
      spend: (...cost) => referee.spent(tab, ...cost),
      landed: (transition) => referee.landed(tab, transition),
      ask: (path) =>
        tab.app.get('$q')((resolve) =>
          hold({ tab, path }, (failure) => tab.app.$rootScope.$apply(() => resolve(!failure))),
        ),
    };
    browser.runIn(tab.page, () => bootSite(tab, setting, url, hooks));
    return tab;
  }

  /** Lets the pages come to rest, and holds them to the promises. */
  async function rest(milliseconds) {
    if (!(await browser.pass(milliseconds))) referee.fault('live', tabs[0], 'the page never comes to rest');
    openTabs().forEach(referee.check);
  }

  async function tellTabs() {
    for (let round = 0; openTabs().some(({ page }) => page.unheard.size); round++) {
      if (round === MOST_ANSWERS) return referee.fault('live', tabs[0], 'the tabs never stop writing to each other');
      openTabs().forEach(({ page }) => browser.tell(page));
      await rest();
    }
  }

  /** Lets time pass, and then gives the server's own answer to each request that is not among `kept`. */
  async function proceed({ milliseconds, kept = [], isSlow } = {}) {
    await rest(milliseconds);
    for (let count = 0; ; count++) {
      if (!setting.lateEvents) await tellTabs();
      const next = !isSlow && held.find((entry) => !kept.includes(entry));
      if (!next) return;
      if (count === MOST_ANSWERS) return referee.fault('live', next.tab, `${next.path} is asked without end`);
      const failure = planned.get(next.path);
      planned.delete(next.path);
      next.settle(failure);
      await rest();
    }
  }

  return {
    server,
    referee,
    tabs,
    held,
    planned,
    openTabs,
    load,
    proceed,
    tellTabs,
    /** Acts as a click handler would. If that gives a promise, it must settle in the end. */
    act(tab, what, action) {
      const call = { what };
      const settled = () => tab.unsettled.delete(call);
      tab.unsettled.add(call);
      browser.runIn(tab.page, () => tab.app.$rootScope.$apply(() => void action().then(settled, settled)));
    },
    stop() {
      try {
        openTabs().forEach(close);
      } finally {
        browser.restore();
      }
    },
  };
}
