import { APP_BASE_HREF } from '@angular/common';
import { SecurityContext } from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import angular from 'angular';
import fc from 'fast-check';
import { until } from '../../angularjs/app.fixture.js';
import { BP_HTTP, provideSettings } from '../index.js';
import { LEGACY_INJECTOR } from '../legacy.js';
import { provideBorderpostUiRouter } from '../ui-router/index.js';
import { asVersion, legacySide, onBoth, ownSides, pause } from './sides.fixture.js';
import type { Settings } from './sides.fixture.js';

const pick = (...values: unknown[]) => fc.constantFrom(...values) as fc.Arbitrary<any>;
const attempt = (task: () => unknown): unknown => {
  try {
    return task();
  } catch {
    return 'refused';
  }
};

describe('a built-in service while AngularJS runs', () => {
  const start = ownSides();
  const withLegacy = (mock: object) => ({
    provide: LEGACY_INJECTOR,
    useValue: angular.injector(['ng', ['$provide', ($provide: any) => void $provide.value(mock)]] as any),
  });

  it("is AngularJS's own, or the mock that a spec provides", async () => {
    const legacy = withLegacy({ $window: { navigator: {}, document, location, history, addEventListener() {} } });
    const { get } = await start({}, legacy);
    for (const name of ['$http', '$q', '$timeout', '$window', '$log'])
      expect(get(name)).toBe(legacy.useValue.get(name));
    expect(get('$window')).not.toBe(window);
  });

  it('refuses settings that it would not apply', async () => {
    const { injector } = await start({ $http: () => undefined }, withLegacy({}));
    expect(() => injector.get(BP_HTTP)).toThrowError(/AngularJS still runs. Use \$httpProvider/);
    expect(() => provideSettings('$httpProvider' as any, () => undefined)).toThrowError(/Name one of .*\$http,/);
  });
});

describe('with no AngularJS,', () => {
  const start = ownSides();
  const both = async (settings?: Settings) => [legacySide(settings), await start(settings)];

  it('$cacheFactory keeps and drops what the real one does', async () => {
    const sides = await both();
    const call = fc.tuple(
      pick('put', 'put', 'put', 'get', 'get', 'remove', 'info', 'removeAll'),
      pick('a', 'b', 'c', 1, '1'),
      pick(1, null, undefined),
    );
    for (const [capacity, calls] of fc.sample(fc.tuple(pick(1, 2, 3), fc.array(call, { maxLength: 25, size: 'max' })), {
      seed: 1,
      numRuns: 100,
    })) {
      await onBoth(
        sides,
        ({ get }) => {
          const cache = get('$cacheFactory')('one', { capacity });
          const results = calls.map(([method, key, value]) =>
            cache[method](key, value ?? (method === 'put' ? 0 : undefined)),
          );
          return [
            results,
            attempt(() => get('$cacheFactory')('one')),
            cache.destroy(),
            get('$cacheFactory').get('one'),
          ];
        },
        calls,
      );
    }
  });

  it('$cookies writes and reads what the real one does', async () => {
    const sides = await both({
      $cookies: ({ defaults }) => Object.assign(defaults, { path: '/', samesite: 'strict' }),
    });
    const written = spyOnProperty(Document.prototype, 'cookie', 'set').and.callThrough();
    const [read] = await onBoth(sides, ({ get }) => {
      const cookies = get('$cookies');
      written.calls.reset();
      cookies.put('a b', 'é;=', { expires: 'Fri, 01 Jan 2100 00:00:00 GMT' });
      cookies.putObject('shelf', { id: 1, $$hashKey: 2 });
      const values = [
        cookies.get('a b'),
        cookies.getObject('shelf'),
        cookies.getObject('none'),
        cookies.getAll().shelf,
      ];
      for (const name of ['a b', 'shelf']) cookies.remove(name);
      return [values, cookies.get('shelf'), written.calls.allArgs()];
    });
    expect(read).toEqual(['é;=', { id: 1 }, undefined, '{"id":1}']);
  });

  it('$sce lets through what the real one does, and nothing else', async () => {
    const sides = await both({
      $sce: (provider) =>
        provider.resourceUrlWhitelist(['self', 'https://*.films.test/**', /^https:\/\/a\.test\/\d+/]) &&
        provider.resourceUrlBlacklist(['**/secret']),
    });
    const texts = [
      '/own',
      '/secret',
      'https://x.films.test/a/b',
      'https://x.y.films.test/',
      'https://other.test/?.films.test/',
      'https://a.test/12',
      'https://a.test/12x',
      '//other.test/',
      'javascript:steal()',
      ' JaVaScRiPt:steal()',
      'data:image/png,1',
      'data:text/html,1',
      '<b onclick="steal()">Bold</b><script>steal()</script>',
      '',
      null,
    ];
    const contexts = ['Html', 'Url', 'MediaUrl', 'ResourceUrl', 'Js', 'Css'];
    for (const text of texts)
      for (const trustedAs of [undefined, ...contexts])
        for (const usedAs of contexts)
          await onBoth(
            sides,
            ({ get }) => {
              const value = trustedAs ? get('$sce')[`trustAs${trustedAs}`](text) : text;
              return [`${value}`, get('$sce').valueOf(value), attempt(() => get('$sce')[`getTrusted${usedAs}`](value))];
            },
            [text, trustedAs, usedAs],
          );
  });

  it("$sce's values are trusted by Angular's bindings for their own context only", async () => {
    const { get, injector } = await start();
    const bound = (context: SecurityContext, value: any) =>
      attempt(() => injector.get(DomSanitizer).sanitize(context, value));
    const $sce = get('$sce');
    expect(bound(SecurityContext.HTML, $sce.trustAsHtml('<i style="a: b"></i>'))).toBe('<i style="a: b"></i>');
    expect(bound(SecurityContext.RESOURCE_URL, $sce.trustAsResourceUrl('https://a.test/'))).toBe('https://a.test/');
    expect(bound(SecurityContext.RESOURCE_URL, $sce.trustAsUrl('https://a.test/'))).toBe('refused');
    await asVersion(6, () =>
      expect(bound(SecurityContext.URL, $sce.trustAsUrl('javascript:go()'))).toMatch(/^unsafe:/),
    );
  });

  it('$log, $document and $exceptionHandler reach the console, the page and the ErrorHandler', async () => {
    const { get, errors } = await start({ $log: (provider) => provider.debugEnabled(false) });
    const [debug, warn] = [spyOn(console, 'debug'), spyOn(console, 'warn')];
    get('$log').debug('unsaid');
    get('$log').warn('low', 2);
    get('$exceptionHandler')('fault');
    expect([debug.calls.count(), warn.calls.allArgs(), errors]).toEqual([0, [['low', 2]], ['fault']]);
    expect([get('$document')[0], get('$document').find('body')[0]]).toEqual([document, document.body]);
  });

  for (const useHash of [true, false]) {
    describe(`$location in ${useHash ? 'hash' : 'HTML5'} mode`, () => {
      const page = location.href;
      afterEach(() => history.replaceState(null, '', page));
      const states = [
        { name: 'books', url: '/books?page' },
        { name: 'about', url: '/about' },
      ];
      async function open() {
        history.replaceState(null, '', useHash ? `${location.pathname}#/about` : '/shop/about');
        const side = await start(
          {},
          { provide: APP_BASE_HREF, useValue: useHash ? '' : '/shop/' },
          provideBorderpostUiRouter({ states, useHash }),
        );
        side.get('$urlService').listen();
        side.get('$urlService').sync();
        await until(() => side.get('$state').is('about'));
        return side;
      }

      it('reads back what the real one does after each change', async () => {
        const own = (await open()).get('$location');
        // With the real `$browser` it would go on following the page's URL after the spec.
        const $browser = { url: () => `${location.origin}/`, baseHref: () => '', state: () => null, onUrlChange() {} };
        const stubs = ($provide: any) => void $provide.value({ $browser, $rootElement: angular.element('<p>') });
        const legacy = angular.injector(['ng', ['$provide', stubs]] as any).get('$location');
        const text = pick('', '/', 'a', '/a b/é', '/a%2Fb', 'x?y#z', '&=+', 7, null);
        const call = fc.oneof(
          fc.tuple(pick('path', 'hash'), text),
          fc.tuple(pick('url'), pick('/a?b=1&b=2&c#top', '?x=a+b', '#here', '/%C3%A9', '', 'plain', '/a?')),
          fc.tuple(pick('search'), pick('a=1&b', '', 'a=%zz', { a: [1, 'b c'], gone: null, on: true }, {})),
          fc.tuple(pick('search'), pick('a', 'k y'), fc.oneof(text, pick(true, false, undefined, ['x', true]))),
        );
        for (const one of [own, legacy]) one.url('/start');
        for (const [method, ...given] of fc.sample(call, { seed: 1, numRuns: 400 })) {
          const read = (one: any) => [
            one[method](...given).url(),
            one.path(),
            one.search(),
            one.hash(),
            one.protocol(),
            one.host(),
            one.port(),
          ];
          expect(read(own))
            .withContext(JSON.stringify([method, given]))
            .toEqual(read(legacy));
        }
      });

      it('makes one move of the changes that come together, and follows the router', async () => {
        const { get } = await open();
        const [$location, $state] = [get('$location'), get('$state')];
        const [pushed, replaced] = [
          spyOn(history, 'pushState').and.callThrough(),
          spyOn(history, 'replaceState').and.callThrough(),
        ];
        const wanted = location.origin + (useHash ? `${location.pathname}#` : '/shop') + '/books?page=2';
        expect($location.path('/books').search('page', 2).absUrl()).toBe(wanted);
        await until(() => $state.is('books'));
        expect([location.href, get('$stateParams').page, pushed.calls.count()]).toEqual([wanted, '2', 1]);
        replaced.calls.reset();
        $location.search('page', 3).replace();
        await until(() => $state.params.page === '3');
        expect([pushed.calls.count(), replaced.calls.any()]).toEqual([1, true]);
        $location.search('page', 4);
        await $state.go('about');
        await pause(5);
        expect([$location.url(), $state.current.name]).toEqual(['/about', 'about']);
      });

      it('has $anchorScroll follow its hash', async () => {
        const { get } = await open();
        const target = document.body.appendChild(Object.assign(document.createElement('p'), { id: 'terms' }));
        const scrolled = spyOn(target, 'scrollIntoView');
        get('$anchorScroll')('terms');
        get('$location').hash('terms');
        await until(() => scrolled.calls.count() === 2);
        expect(location.href).toMatch(/\/about#terms$/);
        target.remove();
      });
    });
  }
});
