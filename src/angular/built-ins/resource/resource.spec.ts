import fc from 'fast-check';
import { asVersion, legacySide, onBoth, ownSides, pause, sentOf } from '../sides.fixture.js';
import type { Settings, Side } from '../sides.fixture.js';

const pick = (...values: unknown[]) => fc.constantFrom(...values) as fc.Arbitrary<any>;
const table = (values: fc.Arbitrary<unknown>) =>
  fc.dictionary(pick('id', 'idx', 'part', 'q'), values, { maxKeys: 3, noNullPrototype: true });
const plain = pick(1, 0, 'a b', 'é/&=+', '.json', '$&', '', null, undefined, [1, 2], false);
const declared = table(
  fc.oneof(
    plain,
    pick(
      '@id',
      '@owner.id',
      '@missing.deep',
      (data: any) => data?.id,
      () => '@id',
    ),
  ),
);
const template = fc
  .tuple(
    pick(200, 200, 200, 404),
    pick('object', 'object', 'list', 'empty'),
    fc.array(pick('/:id', '/:idx', '/:part', '/id', '/', '/:id.json', '/\\:id', '/a:8', '/\\.:part', '/:id-:part'), {
      maxLength: 3,
    }),
    pick('', '', '?q=:q', '?x=:id&y=1'),
  )
  .map(([status, kind, parts, query]) => `/echo/${status}/${kind}/x${parts.join('')}${query}`);
const action = fc.record(
  {
    method: pick('GET', 'POST', 'put', 'DELETE', 'PATCH'),
    url: template,
    params: declared,
    isArray: fc.boolean(),
    hasBody: fc.boolean(),
    cancellable: fc.boolean(),
    headers: pick({ 'X-Shelf': 'top' }),
    transformResponse: pick((text: string) => ({ text })),
    interceptor: pick(
      { response: ({ status }: any) => status },
      { responseError: ({ status }: any) => `recovered from ${status}` },
      { request: (config: any) => ({ ...config, headers: { 'X-Added': '1' } }) },
    ),
  },
  { requiredKeys: ['method'] },
);
const scenario = fc.record({
  url: template,
  params: declared,
  own: action,
  options: pick(undefined, { stripTrailingSlashes: false }, { cancellable: true }),
  name: pick('own', 'own', 'own', 'get', 'query', 'save', 'remove'),
  onInstance: pick(false, false, true),
  given: table(plain),
  shape: pick('', 'p', 'd', 's', 'sf', 'ps', 'psf', 'ds', 'dsf', 'pd', 'pds', 'pdsf'),
});

describe('$resource with no AngularJS', () => {
  const start = ownSides();
  const both = async (settings?: Settings) => [legacySide(settings), await start(settings)];
  let log: unknown[];
  const noteRequests: Settings = {
    $http({ interceptors }) {
      const note = (response: any) => (log.push(sentOf(response)), response);
      interceptors.push(() => ({
        response: note,
        responseError: (response: any) => {
          throw note(response);
        },
      }));
    },
  };

  async function play(
    { get, apply, errors }: Side,
    { url, params, own, options, name, onInstance, given, shape }: any,
  ) {
    log = [];
    const Book = get('$resource')(url, params, { own: { ...own } }, options);
    const describeValue = (value: any): unknown =>
      value instanceof Error
        ? 'an error'
        : value?.config
          ? ['response', value.status, describeValue(value.resource)]
          : [
              JSON.stringify(value),
              value instanceof Book,
              value?.[0] instanceof Book,
              value?.$resolved,
              Object.keys(value ?? {}).sort(),
            ];
    const data = { id: 5, owner: { id: 'me' }, $$hashKey: 'k' };
    const parts: Record<string, unknown> = {
      p: given,
      d: data,
      s: (value: unknown, headers: any, ...rest: unknown[]) =>
        log.push(['success', describeValue(value), headers('x-twice'), rest]),
      f: (failure: unknown) => log.push(['failure', describeValue(failure)]),
    };
    const values = [...(onInstance ? shape.replace('d', '') : shape)].map((letter) => parts[letter]);
    const book = new Book(data);
    const result = apply(() => (onInstance ? book[`$${name}`](...values) : Book[name](...values)));
    if (!onInstance) log.push(describeValue(result));
    const end = (how: string) => (value: unknown) => log.push([how, describeValue(value)]);
    await (result.$promise ?? result).then(end('fulfilled'), end('rejected'));
    return [...log, describeValue(onInstance ? book : result), errors.splice(0).length];
  }

  it('asks for what the real one asks for, fills the same objects and calls back in the same order', async () => {
    const sides = await both(noteRequests);
    const logs = [];
    for (const one of fc.sample(scenario, { seed: 1, numRuns: 250 }))
      logs.push(JSON.stringify(await onBoth(sides, (side) => play(side, one), one)));
    for (const sign of ['"success"', '"failure"', 'an error', 'Émma', 'three'])
      expect(logs.filter((one) => one.includes(sign)).length)
        .withContext(sign)
        .toBeGreaterThan(3);
  });

  it('takes defaults from its settings', async () => {
    const sides = await both({
      ...noteRequests,
      $resource({ defaults }) {
        defaults.stripTrailingSlashes = false;
        defaults.actions.update = { method: 'PUT' };
      },
    });
    const [, sent] = await onBoth(sides, (side) =>
      play(side, { url: '/echo/200/object/', name: 'update', shape: 'd', own: {} }),
    );
    expect([sent.method, sent.url]).toEqual(['PUT', '/echo/200/object/']);
  });

  it('cancels, by hand or in time', async () => {
    const endings = await onBoth(await both(), async ({ get, apply, errors }) => {
      const Book = get('$resource')(
        '/echo/200/silence',
        {},
        { brief: { method: 'GET', timeout: 5 } },
        { cancellable: true },
      );
      const [byHand, unheard, inTime] = apply(() => [Book.get(), Book.get(), Book.brief()]);
      const failures = [byHand, inTime].map(({ $promise }) => $promise.catch(({ status }: any) => status));
      apply(() => [byHand, unheard].forEach((one) => one.$cancelRequest()));
      const statuses = await Promise.all(failures);
      await pause();
      return [statuses, unheard.$resolved, errors];
    });
    expect(endings).toEqual([[-1, -1], true, []]);
  });

  it('has its callbacks inside the promise for an app from before 1.7', () =>
    asVersion(6, async () => {
      const { get, errors } = await start();
      const heard: unknown[] = [];
      const interceptor = { responseError: () => 'recovered' };
      const Book = get('$resource')('/echo/:status/object', {}, { careful: { method: 'GET', interceptor } });
      const ask = (name: string, status: number) =>
        Book[name](
          { status },
          ({ id }: any) => heard.push(id),
          (failure: any) => heard.push(failure.status),
        ).$promise;
      expect((await ask('get', 200)).name).toBe('Émma');
      expect(await ask('careful', 404)).toBe('recovered');
      expect([heard, errors]).toEqual([[7, 404], []]);
    }));
});
