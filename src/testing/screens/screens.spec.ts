import { Component, input } from '@angular/core';
import { angularSide } from '../../angular/index.js';
import { checkParity, noReply, openScreen, useStateTesting } from '../index.js';
import { defineSite } from '../site.fixture.js';

let screens = 0;

function screenWith(template: string) {
  @Component({ selector: `book-screen-${++screens}`, template })
  class BookScreen {
    book = input<any>();
  }
  return BookScreen;
}

const state = 'app.private.book';
const faithful = '<h1>{{ book().edition.year }}</h1>';
const http = { 'GET /api/books/:id': { edition: { year: 1999 } } };
const legacy = {
  template: '<h1>{{ year }}</h1>',
  controller: [
    '$scope',
    'book',
    function ($scope: any, book: any) {
      $scope.year = book.edition.year;
    },
  ],
};
const book = [
  '$http',
  '$stateParams',
  ($http: any, { id }: any) => $http.get(`/api/books/${id}`).then(({ data }: any) => data),
];

function optionsFor({ view = legacy, screen = faithful, keys, run, angular, ...more }: any = {}) {
  const site = defineSite({
    settings: { angular: angular ?? (async () => ({ default: angularSide({ providers: [] }) })) },
    states: { [state]: { url: '/books/:id', resolve: { book }, ...view, screen: screenWith(screen), ...keys } },
    setup: (module: any) => run && module.run(run),
  });
  return { modules: [site], state, http, network: 'none', ifUnready: 'pending', ...more };
}

describe('the spec of a migrated screen', () => {
  useStateTesting();
  let reasons: string[];
  beforeEach(() => {
    reasons = [];
    spyOn(console, 'error');
    spyOn(console, 'warn');
    spyOn(window as any, 'pending').and.callFake((reason: string) => reasons.push(reason));
  });

  async function expectPending(check: Promise<unknown>, reason: RegExp) {
    await expectAsync(check).toBeRejected();
    expect(reasons.splice(0)).toEqual([jasmine.stringMatching(reason)]);
  }

  it('passes with no user and no params, by holding what the rules ask for', async () => {
    const options = optionsFor({ keys: { permit: { all: ['read:books', 'lend:books'] } } });
    expect(await checkParity(options)).toEqual([]);
    const move = await openScreen(options);
    expect(move).toLandOn(state, { id: '1' });
    expect(move.text).toBe('1999');
  });

  const defines = ['bpPermits', (permits: any) => permits.define('staff', () => false)];
  const guards = [
    '$transitions',
    ($transitions: any) =>
      $transitions.onBefore({ to: state }, ({ router }: any) => router.stateService.target('app.public.home')),
  ];
  const unready: Record<string, [object, RegExp]> = {
    'a permit made by define()': [{ keys: { permit: 'staff' }, run: defines }, /'staff' is made by define.*'signIn'/],
    "the app's own guard": [{ run: guards }, /leads to 'app.public.home'.*'signIn'/],
    'a user who may not enter': [{ user: null }, /nobody is signed in[^]*'user'/],
    'a resolve with no data': [{ http: {} }, /nothing answers GET \/api\/books\/1\. .*'recording'/],
    'a request that the server lacks': [{ http: {}, network: 'same-origin' }, /nothing answers GET \/api\/books\/1/],
    'a request that never ends': [{ http: { '/api/books/1': noReply }, timeout: 300 }, /does not end/],
    'a param that cannot be guessed': [{ keys: { url: '/books/{id:[x-z]+}' } }, /param 'id' has no value/],
    'data that the legacy view throws on': [{ resolves: { '*': { book: {} } } }, /throws with this data.*year/],
  };
  for (const [cause, [given, reason]] of Object.entries(unready)) {
    it(`is pending on ${cause}`, async () => {
      await expectPending(openScreen(optionsFor(given)), reason);
      await expectPending(checkParity(optionsFor(given)), reason);
    });
  }

  it("fails for the same reason under 'fail'", async () => {
    await expectAsync(openScreen(optionsFor({ http: {}, ifUnready: 'fail' }))).toBeRejectedWithError(/nothing answers/);
    expect(reasons).toEqual([]);
  });

  it('does not call two empty views the same, but fails if only one is empty', async () => {
    const view = { template: '<ul></ul>' };
    await expectPending(checkParity(optionsFor({ view, screen: '<ul></ul>' })), /shows no text/);
    expect(await checkParity(optionsFor({ view }))).toEqual([jasmine.objectContaining({ aspect: 'text' })]);
  });

  it('is pending on a request with no answer only if nothing else is wrong', async () => {
    const keys = { onEnter: ['$http', ($http: any) => void $http.get('/api/news')] };
    await expectPending(checkParity(optionsFor({ keys })), /nothing answers GET \/api\/news/);
    await expectPending(openScreen(optionsFor({ keys })), /nothing answers GET \/api\/news/);
    expect(await checkParity(optionsFor({ keys, screen: '2000' }))).toEqual([
      jasmine.objectContaining({ screen: '2000' }),
    ]);
    expect((await openScreen(optionsFor({ keys, screen: '{{ book().no.such }}' }))).errors.join()).toContain('such');
  });

  it('fails if the screen throws, with or without a legacy view', async () => {
    for (const view of [legacy, {}]) {
      const move = await openScreen(optionsFor({ view, screen: '{{ book().no.such }}' }));
      expect(move.errors.join()).toContain('such');
    }
    expect(reasons).toEqual([]);
  });

  it('fails if the legacy view is shown in place of the screen', async () => {
    const options = optionsFor({ angular: () => Promise.reject(new Error('offline')) });
    await expectAsync(openScreen(options)).toBeRejectedWithError(/did not load.*offline/);
    await expectAsync(checkParity(options)).toBeRejectedWithError(/did not load.*offline/);
    expect(reasons).toEqual([]);
  });

  it('takes a param from where the recording has it', async () => {
    const read = (url: string, status: number, year: number) => ({
      request: { method: 'GET', url: `https://library.test${url}` },
      response: { status, content: { mimeType: 'application/json', text: JSON.stringify({ edition: { year } }) } },
    });
    const entries = [read('/api/shelves/3', 200, 1), read('/api/books/4', 404, 2), read('/api/books/new', 200, 3)];
    const recording = { log: { entries: [...entries, read('/api/books/b%2052', 200, 1815)] } };
    const move = await openScreen(optionsFor({ http: {}, recording }));
    expect(move).toLandOn(state, { id: 'b 52' });
    expect(move.text).toBe('1815');
    expect((await openScreen(optionsFor({ http: {}, recording, params: { id: 'new' } }))).text).toBe('3');
  });
});
