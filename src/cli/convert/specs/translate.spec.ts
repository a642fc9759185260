import 'angular-translate';
import { startTwins } from './twins.fixture.js';

describe('converted angular-translate markup', () => {
  it('shows the same, and follows its values and the language', async () => {
    function configure($translateProvider: any) {
      $translateProvider
        .translations('en', { hi: 'Hello <b>{{ name }}</b>', bye: 'Bye' })
        .translations('de', { hi: 'Hallo <b>{{ name }}</b>', bye: 'Ade' })
        .useSanitizeValueStrategy('escapeParameters')
        .preferredLanguage('en');
    }
    const app = await startTwins({
      modules: ['pascalprecht.translate'],
      setup: (module: any) => module.config(['$translateProvider', configure]),
    });
    const twins = await app.show(
      `<p translate="hi" translate-values="{ name: '{{ user }}' }">Hi</p> <p translate>bye</p>
      <p data-translate="hi" translate-value-name="{{ user }}"></p> {{ 'bye' | translate }} <p translate="missing"></p>`,
      { user: '<i>' },
    );
    expect(twins.result.islands).toEqual([]);
    expect(twins.same()).toBe('Hello <i> Bye Hello <i> Bye missing');
    app.get('$translate').use('de');
    await twins.change((data) => (data.user = 'Ada'));
    expect(twins.same()).toBe('Hallo Ada Ade Hallo Ada Ade missing');
  });
});
