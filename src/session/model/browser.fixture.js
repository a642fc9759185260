import { services } from '@uirouter/angularjs';

const START = new Date(1_800_000_000_000);
const MOST_TASKS = 5000;
const LONGEST_CHAIN = 12;

function createStorage() {
  const items = new Map();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, String(value)),
    removeItem: (key) => void items.delete(key),
  };
}

/** Native promises make only short chains here, and a real task for each would cost most of a run's time. */
async function settlePromises() {
  for (let turn = 0; turn < LONGEST_CHAIN; turn++) await undefined;
}

/**
 * Lets one window stand in for several tabs, and makes a run repeatable. Time, chance and locks are fake. Each page has
 * its own timers and listeners, which end with it, and each tab its own session storage.
 */
export function fakeBrowser() {
  const clock = jasmine.clock().install();
  clock.mockDate(START);
  const { setTimeout, addEventListener } = window;
  const pages = new Set();
  const tabStorages = [];
  const undo = [];
  let locks = [];
  let acting;
  let tasks = 0;
  let chance = 1;

  function replace(owner, key, get, set) {
    const before = Object.getOwnPropertyDescriptor(owner, key);
    Object.defineProperty(owner, key, { configurable: true, get, set });
    undo.push(() => (before ? Object.defineProperty(owner, key, before) : delete owner[key]));
  }
  const current = () => [...pages].find((page) => page.isDigesting?.()) ?? acting;

  function runIn(page, task) {
    if (!pages.has(page) || ++tasks > MOST_TASKS) return undefined;
    const before = acting;
    acting = page;
    try {
      return task();
    } finally {
      acting = before;
    }
  }

  function grantLocks() {
    for (const lock of locks) {
      if (lock.held || locks.find(({ name }) => name === lock.name) !== lock) continue;
      lock.held = true;
      const release = () => (locks = locks.filter((other) => other !== lock));
      lock.resolve(Promise.resolve(runIn(lock.page, () => lock.task({ name: lock.name }))).finally(release));
    }
  }

  const shared = createStorage();
  const changed = (key) => pages.forEach((page) => page !== current() && page.unheard.add(key));
  const localStorage = {
    getItem: shared.getItem,
    setItem: (key, value) => (shared.setItem(key, value), changed(key)),
    removeItem: (key) => (shared.removeItem(key), changed(key)),
  };
  const request = (name, ...rest) =>
    new Promise((resolve) => (tasks++, locks.push({ name, task: rest.at(-1), page: current(), resolve })));

  replace(window, 'localStorage', () => localStorage);
  replace(window, 'sessionStorage', () => current()?.sessionStorage ?? createStorage());
  // ui-router keeps these for the whole window, which would tie every tab to the digest of the last one.
  for (const key of ['$q', '$injector']) {
    replace(
      services,
      key,
      () => current()?.[key],
      (service) => (current()[key] = service),
    );
  }
  replace(navigator, 'locks', () => ({ request }));
  replace(Math, 'random', () => () => (chance = (chance * 48_271) % 2_147_483_647) / 2_147_483_647);
  replace(window, 'setTimeout', () => (task, delay) => {
    const page = current();
    return setTimeout(page ? () => runIn(page, task) : task, delay);
  });
  replace(window, 'addEventListener', () => (type, listener, ...rest) => {
    if (!current()) addEventListener.call(window, type, listener, ...rest);
    else if (type === 'storage') current().listeners.push(listener);
  });

  return {
    runIn,
    open(tab) {
      const page = { listeners: [], unheard: new Set(), sessionStorage: (tabStorages[tab] ??= createStorage()) };
      pages.add(page);
      return page;
    },
    close(page) {
      pages.delete(page);
      locks = locks.filter((lock) => lock.page !== page);
    },
    /** Delivers the storage events that wait for a page. */
    tell(page) {
      const keys = [...page.unheard];
      page.unheard.clear();
      for (const key of keys) {
        for (const listener of page.listeners) runIn(page, () => listener(new StorageEvent('storage', { key })));
      }
    },
    /** Moves the clock on and runs all that is due. False if the pages never come to rest. */
    async pass(milliseconds = 0) {
      tasks = 0;
      clock.tick(milliseconds);
      for (let seen; seen !== tasks && tasks <= MOST_TASKS;) {
        seen = tasks;
        await settlePromises();
        grantLocks();
        clock.tick(0);
      }
      return tasks <= MOST_TASKS;
    },
    restore() {
      undo.reverse().forEach((step) => step());
      clock.uninstall();
    },
  };
}
