import { noReply, reply, stateHarness, useStateTesting } from './index.js';
import { defineApp, fixtureUrl, startApp, startSite } from './site.fixture.js';

describe("the harness's stubs", () => {
  useStateTesting();

  describe('for resolves', () => {
    const states = () => ({
      list: {
        url: '/:id',
        resolve: { rows: ['missingService', () => {}], other: () => 'real' },
        template: '{{ $resolve.rows }} {{ $resolve.other }}',
      },
    });

    it('take a value or a function of the params, by state or for all', async () => {
      const byState = await startApp(states(), { resolves: { list: { rows: ({ id }) => `row ${id}` } } });
      expect((await byState.go('list', { id: '7' })).text).toBe('row 7 real');
      const forAll = await startApp(states(), { resolves: { '*': { rows: Promise.resolve('all') } } });
      expect((await forAll.go('list', { id: '7' })).text).toBe('all real');
    });

    it('give each use its own data', async () => {
      const rows = [{ name: 'a' }];
      const state = { resolve: { rows: () => [] }, template: '<i ng-repeat="row in $resolve.rows">{{ row.name }}</i>' };
      const harness = await startApp({ list: state }, { resolves: { list: { rows } } });
      expect((await harness.go('list')).text).toBe('a');
      expect(rows).toEqual([{ name: 'a' }]);
    });

    it('refuse a misspelt state or resolve', async () => {
      await expectAsync(startApp(states(), { resolves: { lsit: { rows: 1 } } })).toBeRejectedWithError(/no such state/);
      await expectAsync(startApp(states(), { resolves: { list: { row: 1 } } })).toBeRejectedWithError(
        /It has 'rows', 'other'/,
      );
    });
  });

  it('stand in for services, constants and templates', async () => {
    const setup = (module) => module.constant('NAME', 'real').factory('api', () => ({ get: () => 'real' }));
    const state = {
      templateUrl: 'page.html',
      resolve: { text: ['api', 'NAME', (api, name) => `${api.get()} ${name}`] },
    };
    const options = {
      services: { api: { get: () => 'stub' }, NAME: 'name' },
      templates: { 'page.html': '{{ $resolve.text }}' },
    };
    const move = await (await startApp({ page: state }, options, setup)).go('page');
    expect([move.text, move.requests]).toEqual(['stub name', []]);
  });

  describe('for HTTP', () => {
    async function send(options, config) {
      const harness = await startApp({}, options);
      let response;
      const keep = (given) => (response = given);
      const { errors, requests } = await harness.settle(() => void harness.get('$http')(config).then(keep, keep));
      return { ...response, errors, requests };
    }

    it('match by method, path and query, the last key first', async () => {
      const http = {
        '/api/*': 'any',
        'GET /api/orders/:id': ({ params }) => params,
        'GET /api/orders/1?full=yes': 'full',
        'POST /api/orders': ({ body }) => reply(201, { ...body, id: 2 }, { Location: '/2' }),
      };
      expect((await send({ http }, { url: 'api/orders/a%20b?page=2' })).data).toEqual({ id: 'a b', page: '2' });
      expect((await send({ http }, { url: '/api/orders/1?x=1&full=yes' })).data).toBe('full');
      expect((await send({ http }, { url: '/api/orders/1', method: 'DELETE' })).data).toBe('any');
      const made = await send({ http }, { url: '/api/orders', method: 'POST', data: { count: 3 } });
      expect([made.status, made.data, made.headers('location')]).toEqual([201, { count: 3, id: 2 }, '/2']);
    });

    it('can fail, lose the connection or never answer', async () => {
      const http = { '/gone': reply(404, { why: 'gone' }), '/down': reply(0), '/poll': noReply };
      expect(await send({ http }, { url: '/gone' })).toEqual(
        jasmine.objectContaining({ status: 404, data: { why: 'gone' } }),
      );
      expect((await send({ http }, { url: '/down' })).status).toBe(-1);
      expect((await send({ http }, { url: '/poll' })).status).toBeUndefined();
      expect((await send({ http }, { url: '/poll', timeout: 10 })).xhrStatus).toBe('timeout');
    });

    it("send a request without a stub only as far as 'network' allows", async () => {
      const url = fixtureUrl('reports.html');
      expect((await send({}, { url })).status).toBe(200);
      const elsewhere = `http://localhost:${location.port}${url}`;
      for (const [options, target] of [
        [{ network: 'none' }, url],
        [{}, elsewhere],
      ]) {
        const { status, errors } = await send(options, { url: target });
        expect(status).toBe(-1);
        expect(errors[0].message).toContain(`cannot answer GET ${target}: it has no stub`);
      }
    });

    it('serve fetch too', async () => {
      const state = {
        resolve: { rows: () => fetch('/api/rows').then((answer) => answer.json()) },
        template: '{{ $resolve.rows }}',
      };
      const harness = await startApp({ list: state }, { http: { '/api/rows': [1] } });
      expect((await harness.go('list')).text).toBe('[1]');
    });

    it("see the session's header", async () => {
      const harness = await startSite({}, { user: 'member', http: { '/api/me': {} } });
      const { requests } = await harness.settle(() => harness.get('$http').get('/api/me'));
      expect(requests[0].headers.authorization).toMatch(/^Bearer /);
    });
  });

  it('may come from a config function among the modules', async () => {
    const app = defineApp({
      states: { page: { resolve: { word: ['word', (word) => word] }, template: '{{ $resolve.word }}' } },
    });
    const harness = await stateHarness({ modules: [app, ($provide) => void $provide.value('word', 'given')] });
    expect((await harness.go('page')).text).toBe('given');
  });
});
