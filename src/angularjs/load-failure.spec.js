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

describe('a file that arrives and does not run', () => {
  // Karma ends the run at an error that reaches `onerror`.
  let onerror;
  beforeEach(() => {
    [onerror, window.onerror] = [window.onerror, null];
    performance.clearResourceTimings();
    Object.assign(window, { ran: [], outage: true });
  });
  afterEach(() => {
    window.onerror = onerror;
    for (const name of ['ran', 'outage']) delete window[name];
  });

  const halves = [file('first-half.js'), file('second-half.js')];
  const forms = { list: halves, 'list that is not cached': { files: halves, serie: true, cache: false } };
  for (const [form, load] of Object.entries(forms)) {
    it(`fails a ${form}, which loads whole on the next try after another load`, () =>
      jasmine.spyOnGlobalErrorsAsync(async () => {
        const app = await startLazy(load);
        app.get('$stateRegistry').register({ name: 'other', load: file('bystander.js') });
        expect(await app.go('lazy')).toBe('app.public.home');
        expect(app.failures).toEqual(['broken lazy']);
        expect(app.messages()).toEqual([jasmine.stringContaining('second half is down')]);
        expect(await app.go('other')).toBe('other');
        window.outage = false;
        expect(await app.go('lazy')).toBe('lazy');
        expect([window.ran.slice(-2), app.get('secondHalf')]).toEqual([['first', 'second'], true]);
      }));
  }

  for (const type of ['js', 'html']) {
    it(`is a missing chunk each time if the app's page comes as ${type}`, () =>
      jasmine.spyOnGlobalErrorsAsync(async () => {
        const app = await startLazy(`${type}!${file('index-page.html')}?as=.${type}`);
        for (let count = 0; count < 2; count++) await app.go('lazy');
        expect(app.failures).toEqual(['missing-chunk lazy', 'missing-chunk lazy']);
      }));
  }

  it('fails the Angular bundle too', () =>
    jasmine.spyOnGlobalErrorsAsync(async () => {
      for (const [name, code] of Object.entries({ 'index-page.html': 'missing-chunk', 'second-half.js': 'broken' })) {
        const app = await startSite({ settings: { angular: file(name) } });
        const failure = jasmine.objectContaining({ code, url: file(name) });
        await expectAsync(app.get('bpAngular').start()).toBeRejectedWith(failure);
        app.stop();
      }
    }));

  it("blames no load for another script's error, and leaves the app's own loads as they were", () =>
    jasmine.spyOnGlobalErrorsAsync(async (heard) => {
      const app = await startLazy(file('bystander.js'));
      const own = app.get('$ocLazyLoad').load(`${file('second-half.js')}?own`);
      const move = app.go('lazy');
      setTimeout(() => {
        throw new Error('unrelated');
      });
      await own;
      expect([await move, app.failures, heard.calls.count()]).toEqual(['lazy', [], 2]);
    }));
});
