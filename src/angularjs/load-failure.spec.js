import angular from 'angular';
import { deferred, startSite } from './app.fixture.js';

const file = (name) => `/base/src/angularjs/fixtures/${name}`;

async function startLazy(load) {
  const app = await startSite({ states: { lazy: { url: '/lazy', load }, 'future.**': { url: '/future', load } } });
  const failures = [];
  app.get('bpLoader').onError(({ error, transition }) => failures.push(`${error.code} ${transition.to().name}`));
  return Object.assign(app, { failures });
}

describe('a failed load', () => {
  const chunkError = (more) => Object.assign(new Error('Loading chunk 7 failed.'), { request: '/7.js', ...more });

  for (const name of ['lazy', 'future']) {
    it(`of '${name}' keeps the page and URL, reports once, and can be tried again`, async () => {
      spyOn(window, 'fetch').and.rejectWith(new TypeError('Failed to fetch'));
      const load = jasmine.createSpy('load').and.rejectWith(chunkError());
      const app = await startLazy(load);
      await app.visit(`/${name}`);
      expect([app.text(), app.url()]).toEqual(['[app.public.home]', '/']);
      expect(app.failures).toEqual([jasmine.stringMatching(`^network ${name}`)]);
      expect(app.messages()).toEqual([jasmine.stringMatching(/chunk 7 failed\. Try again/)]);
      load.and.callFake(async () => void app.get('$stateRegistry').register({ name: 'future', url: '/future' }));
      expect(await app.visit(`/${name}`)).toBe(name);
    });
  }

  it('asks the server again for a script', async () => {
    // The browser keeps only so many entries, and earlier specs use them up.
    performance.clearResourceTimings();
    const app = await startLazy(file('absent.js'));
    for (const attempt of [1, 2]) {
      await app.go('lazy');
      expect(app.failures.length).toBe(attempt);
    }
    expect(performance.getEntriesByName(location.origin + file('absent.js')).length).toBe(2);
  });

  const removed = {
    script: () => file('gone.js'),
    'style sheet': () => file('gone.css'),
    template: () => file('gone.html'),
    "chunk that the app's page stands in for": () => () => Promise.reject(chunkError({ type: 'missing' })),
    'native module': () => () => import(/* webpackIgnore: true */ file('gone.mjs')),
  };
  for (const [kind, load] of Object.entries(removed)) {
    it(`is a distinct error for a removed ${kind}`, async () => {
      const app = await startLazy(load());
      await app.go('lazy');
      expect(app.failures).toEqual(['missing-chunk lazy']);
    });
  }

  it('is not reported to a user who has moved on', async () => {
    const slow = deferred();
    const app = await startLazy(() => slow.promise);
    app.$state.go('lazy');
    await app.ticks();
    await app.go('app.public.about');
    slow.reject(new Error('late'));
    await app.settle();
    expect([app.at(), app.failures, app.errors]).toEqual(['app.public.about', [], []]);
  });

  it('says so when the code does not register the future state', async () => {
    const app = await startLazy(async () => undefined);
    await app.visit('/future');
    expect(app.messages()).toEqual([jasmine.stringContaining("did not register 'future'")]);
  });
});

describe('a module whose run block threw', () => {
  it('is never reported as loaded, for any state that needs it', async () => {
    const app = await startSite({
      states: {
        first: { load: file('throws.js') },
        second: { load: async () => angular.module('needsThrows', ['throws']) },
      },
    });
    for (const name of ['first', 'first', 'second']) expect(await app.go(name)).toBe('app.public.home');
    const refusals = app.errors.filter((error) => error.code === 'broken');
    expect(refusals.map(({ message }) => message)).toEqual(Array(3).fill(jasmine.stringContaining('bad run block')));
  });
});
