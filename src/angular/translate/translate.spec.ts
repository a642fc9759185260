import { Injector } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { TranslateService } from '@ngx-translate/core';
import angular from 'angular';
import 'angular-translate';
import 'angular-translate-loader-static-files';
import fc from 'fast-check';
import { BP_HTTP } from '../built-ins/http/http.js';
import { BP_Q } from '../built-ins/q.js';
import { onBoth, ownSides, pause } from '../built-ins/sides.fixture.js';
import { changeDetection } from '../hybrid.fixture.js';
import { LEGACY_INJECTOR } from '../legacy.js';
import { BpRoot } from '../place/root.js';
import { BP_TRANSLATE, provideTranslations } from './index.js';

const files: Record<string, object> = {
  'en.json': { HI: 'Hello, {{ name }}', ONLY: 'English', LINK: '@:HI', menu: { menu: 'Menu', list: ['a'] } },
  'fr.json': { HI: 'Salut, <b>{{ name | uppercase }}</b>' },
};

const httpOf = (q: any, asked: string[]) => (request: any) => {
  asked.push(request.url);
  return files[request.url] ? q.when({ data: files[request.url] }) : q.reject({ status: 404 });
};

const withFiles = (provider: any) =>
  provider
    .useStaticFilesLoader({ prefix: '', suffix: '.json' })
    .useSanitizeValueStrategy('escapeParameters')
    .fallbackLanguage('en')
    .preferredLanguage('en');

function legacySide(configure: (provider: any) => unknown): any {
  const asked: string[] = [];
  const injector = angular.injector([
    'ng',
    'ngSanitize',
    'pascalprecht.translate',
    ['$provide', ($provide: any) => void $provide.factory('$http', ['$q', (q: any) => httpOf(q, asked)])],
    ['$translateProvider', (provider: any) => void configure(provider)],
  ] as any);
  const root = injector.get('$rootScope');
  const on = root.$on.bind(root);
  return { injector, asked, on, translate: injector.get('$translate'), apply: (task: any) => root.$apply(task) };
}

describe('translations', () => {
  const ownSide = ownSides();
  async function sidesWith(configure: (provider: any) => unknown): Promise<any[]> {
    const asked: string[] = [];
    const http = { provide: BP_HTTP, useFactory: (q: any) => httpOf(q, asked), deps: [BP_Q] };
    const side = await ownSide({}, provideTranslations(configure), http);
    const { events } = side.injector.get(BpRoot);
    const own = { ...side, asked, on: events.on.bind(events), translate: side.injector.get(BP_TRANSLATE) };
    const sides = [legacySide(configure), own];
    for (const { apply } of sides) apply(() => undefined);
    await pause();
    return sides;
  }

  it('load, switch, fall back and fail as angular-translate does', async () => {
    const sides = await sidesWith(withFiles);
    const seen = await onBoth(sides, async ({ translate, apply, on, asked }: any) => {
      const log: unknown[] = [];
      for (const name of ['ChangeStart', 'LoadingSuccess', 'ChangeSuccess', 'ChangeError', 'ChangeEnd'])
        on(`$translate${name}`, (_event: unknown, { language }: any) => log.push(`${name} ${language}`));
      const keys = ['HI', ' ONLY ', 'LINK', 'menu', 'menu.list.0', 'NONE'];
      for (const language of ['fr', 'de', 'en']) {
        apply(() => translate.use(language).catch((reason: string) => log.push(`failed ${reason}`)));
        await pause();
        log.push(translate.use(), translate.instant(keys, { name: '<i>' }), translate.instant(undefined));
        apply(() => translate(keys, { name: 'Ada' }).then((all: unknown) => log.push(all)));
        apply(() => translate('NONE').catch((key: string) => log.push(`missing ${key}`)));
        apply(() => translate('NONE', {}, undefined, 'Default').then((text: string) => log.push(text)));
      }
      return { log, asked };
    });
    expect(seen.log).toContain(jasmine.objectContaining({ HI: 'Salut, <b>&LT;I&GT;</b>' }));
    expect(seen.log).toContain('failed de');
  });

  for (const strategy of [null, 'escape', 'escapeParameters', 'escaped', 'sanitize', 'sanitizeParameters']) {
    it(`sanitise with ${strategy} as angular-translate does`, async () => {
      const table = { KEY: '<u onclick="x()">{{ a }}</u> {{ deep.list[0] }} {{ n + 1 }} {{ yes ? 1 : 2 }}{{ none }}' };
      const values = { a: '<img src="a.png" onerror="x()">', deep: { list: ['<b>&amp;</b>'] }, n: 1, yes: false };
      const sides = await sidesWith((provider) =>
        provider.translations('en', table).useSanitizeValueStrategy(strategy).preferredLanguage('en'),
      );
      spyOn(console, 'warn');
      const text = await onBoth(sides, ({ translate }: any) => translate.instant('KEY', values));
      expect(text.includes('<img src="a.png" onerror')).toBe(strategy === null);
    });
  }

  it("read expressions as AngularJS does, and reach no function's constructor", async () => {
    const sides = await sidesWith((provider) =>
      provider.useSanitizeValueStrategy(null).translations('en', {}).use('en'),
    );
    const atoms = ['n', 'text', 'none', 'user.name', 'none.deep', 'list[1]', "'a|b'", '2.5', 'true', 'text.trim()'];
    const signs = ['+', '-', '*', '%', '<', '>=', '==', '!==', '&&', '||'];
    const { any } = fc.letrec<{ any: string }>((tie) => ({
      any: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(...atoms),
        fc.tuple(tie('any'), fc.constantFrom(...signs), tie('any')).map((parts) => parts.join(' ')),
        fc.tuple(tie('any'), tie('any'), tie('any')).map(([a, b, c]) => `(${a} ? ${b} : ${c})`),
        tie('any').map((inner) => `!${inner}`),
        tie('any').map((inner) => `(${inner} | number: 1)`),
      ),
    }));
    const values = { n: 3, text: ' x ', user: { name: 'Ada' }, list: [1, 2] };
    for (const source of fc.sample(any, { seed: 1, numRuns: 300 }))
      await onBoth(sides, ({ translate }: any) => translate.instant(`={{ ${source} }}`, values), source);
    expect(sides[1].translate.instant("={{ text.trim['constr' + 'uctor']('return 1')() }}", values)).toBe('=');
    expect(() => sides[1].translate.instant('{{ n = 1 }}')).toThrowError(/= is not expected/);
  });

  async function expectOneLanguage(injector: Injector, { translate, apply }: any): Promise<void> {
    const service = injector.get(TranslateService);
    expect(service.instant('LINK', { name: '<i>' })).toBe('Hello, &lt;i&gt;');
    service.use('fr');
    await pause();
    apply(() => undefined);
    await pause();
    expect([translate.use(), service.instant('HI', { name: 'a' }), service.instant('ONLY')]).toEqual([
      'fr',
      'Salut, <b>A</b>',
      'English',
    ]);
    apply(() => translate.use('en'));
    expect(service.getCurrentLang()).toBe('en');
  }

  it("share one language with ngx-translate's service", async () => {
    const [, own] = await sidesWith(withFiles);
    await expectOneLanguage(own.injector, own);
  });

  it('share one language between the two libraries while AngularJS runs', async () => {
    const legacy = legacySide(withFiles);
    legacy.apply(() => undefined);
    const application = await createApplication({
      providers: [changeDetection(), { provide: LEGACY_INJECTOR, useValue: legacy.injector }, provideTranslations()],
    });
    await expectOneLanguage(application.injector, legacy).finally(() => application.destroy());
  });
});
