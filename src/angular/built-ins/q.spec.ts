import fc from 'fast-check';
import { BpRoot, copy, toJson } from '../index.js';
import { asVersion, legacySide, onBoth, ownSides, pause } from './sides.fixture.js';
import type { Side } from './sides.fixture.js';

const index = fc.nat(30);
const reaction = fc.record({
  does: fc.constantFrom('none', 'value', 'throw', 'promise', 'reject', 'thenable', 'settle', 'listen', 'task'),
  other: index,
});
const step = fc.record({
  does: fc.constantFrom(
    ...[
      'defer',
      'defer',
      'then',
      'then',
      'then',
      'catch',
      'finally',
      'resolve',
      'resolve',
      'follow',
      'reject',
      'notify',
    ],
    ...['when', 'rejected', 'all', 'table', 'race', 'digest'],
  ),
  on: index,
  other: index,
  first: reaction,
  second: reaction,
});

/** Gives all that happened, in its order. */
function play(side: Side, later: (task: () => void) => void, steps: any[]): unknown[] {
  const $q = side.get('$q');
  const deferreds = [$q.defer()];
  const promises = [deferreds[0].promise];
  const log = side.errors;
  const at = (list: any[], place: number) => list[place % list.length];
  const note = (label: string) => (given: unknown) => void log.push(`${label}: ${JSON.stringify(given)}`);

  const fresh = () => deferreds[deferreds.push($q.defer()) - 1].promise;
  // Progress would go round for ever between promises that wait for each other.
  const toFollow = (promise: unknown) => (steps.some(({ does }) => does === 'notify') ? fresh() : promise);

  function callback({ does, other }: any, label: string) {
    if (does === 'none') return undefined;
    return (given: unknown) => {
      note(label)(given);
      if (does === 'throw') throw `thrown by ${label}`;
      if (does === 'settle') at(deferreds, other).resolve(label);
      if (does === 'listen') at(promises, other).then(note(`${label} late`), note(`${label} late failure`));
      if (does === 'task') later(() => log.push(`task of ${label}`));
      if (does === 'thenable') return { then: (resolve: any, reject: any) => (resolve(label), reject('too late')) };
      return does === 'promise' ? toFollow(at(deferreds, other).promise) : does === 'reject' ? $q.reject(label) : label;
    };
  }

  function take({ does, on, other, first, second }: any, place: number) {
    const [promise, another, deferred] = [at(promises, on), at(promises, other), at(deferreds, on)];
    const [one, two] = [callback(first, `${place}a`), callback(second, `${place}b`)];
    const actions: Record<string, () => any> = {
      defer: fresh,
      then: () => promise.then(one, two, (progress: unknown) => (note(`${place} progress`)(progress), place)),
      catch: () => promise.catch(one),
      finally: () => promise.finally(one),
      resolve: () => deferred.resolve(place),
      follow: () => deferred.resolve($q.when(toFollow(another))),
      reject: () => deferred.reject(`reason ${place}`),
      notify: () => deferred.notify(place),
      when: () => $q.when(other % 2 ? promise : place, one),
      rejected: () => $q.reject(`reason ${place}`),
      all: () => $q.all([promise, place, another]),
      table: () => $q.all(other % 5 ? { promise, another } : {}),
      race: () => $q.race([promise, another]),
      digest: () => void side.apply(() => log.push('digest')),
    };
    const made = actions[does]!();
    if (made) promises.push(made);
  }

  steps.forEach(take);
  side.apply(() => undefined);
  return [...log.splice(0), promises.map(({ $$state }) => $$state.status)];
}

describe('$q with no AngularJS', () => {
  const start = ownSides();

  it('runs callbacks, tells of progress and reports rejections in the order of the real one', async () => {
    const [legacy, own] = [legacySide(), await start()];
    const lines: unknown[] = [];
    for (const steps of fc.sample(fc.array(step, { minLength: 5, maxLength: 30, size: 'max' }), {
      seed: 1,
      numRuns: 600,
    })) {
      const expected = play(legacy, (task) => legacy.get('$rootScope').$evalAsync(task), steps);
      const actual = play(own, (task) => own.injector.get(BpRoot).changes.evalAsync(task), steps);
      expect(actual).withContext(JSON.stringify(steps)).toEqual(expected);
      lines.push(...actual);
    }
    for (const sign of ['Possibly unhandled', 'progress', 'late failure', 'task of'])
      expect(lines.filter((line) => String(line).includes(sign)).length).toBeGreaterThan(20);
  });

  it('runs callbacks before the watchers, and needs no handler around it', async () => {
    const own = await start();
    const [seen, data] = [[] as unknown[], { n: 0 }];
    own.injector.get(BpRoot).changes.watch(
      () => data.n,
      (n) => seen.push(n),
    );
    await own
      .get('$q')
      .when(1)
      .then((n: number) => (data.n = n))
      .then(() => data.n++);
    expect(seen).toEqual([2]);
  });

  it('keeps quiet about rejections when it is told to, and reports an error itself otherwise', async () => {
    const error = new Error('Lost');
    const lose = (side: Side) => (side.apply(() => void side.get('$q').reject(error)), side.errors);
    const quiet = { $q: (provider: any) => provider.errorOnUnhandledRejections(false) };
    expect(await onBoth([legacySide(quiet), await start(quiet)], lose)).toEqual([]);
    expect(await onBoth([legacySide(), await start()], lose)).toEqual([error]);
  });

  it('reports what is thrown, and no rejection, for an app from 1.5', () =>
    asVersion(5, async () => {
      const { get, apply, errors } = await start();
      apply(() => {
        get('$q').reject('unheard');
        get('$q')
          .when(1, () => JSON.parse('{'))
          .catch(() => undefined);
      });
      expect(errors).toEqual([jasmine.any(SyntaxError)]);
    }));

  it('gives promises that can be copied and written as JSON with the data that holds them', async () => {
    const data = { id: 1, loading: (await start()).get('$q').defer().promise };
    expect(toJson(copy(data))).toBe('{"id":1,"loading":{}}');
  });
});

describe('$timeout and $interval with no AngularJS', () => {
  const start = ownSides();
  const settled = (promise: any) =>
    new Promise((resolve) => promise.then(resolve, (reason: unknown) => resolve({ reason })));

  it('settle, cancel and report as the real ones do', async () => {
    const log = await onBoth([legacySide(), await start()], async ({ get, errors }) => {
      const [$timeout, $interval] = [get('$timeout'), get('$interval')];
      const seen: unknown[] = [];
      seen.push(await settled($timeout((a: number, b: number) => a + b, 1, true, 2, 3)), await settled($timeout(1)));
      seen.push(await settled($timeout(() => 'quiet', 0, false)));
      seen.push(await settled($timeout(() => get('$q').reject('no'))));
      const [heard, unheard] = [$timeout(fail), $timeout(fail)];
      const ending = settled(heard);
      seen.push([heard, heard, unheard, undefined].map($timeout.cancel), await ending);
      expect(() => $timeout.cancel(heard.catch(() => undefined))).toThrow();
      const counted = $interval((round: number) => seen.push(`round ${round}`), 1, 2);
      seen.push(await settled(counted.then(null, null, (round: number) => seen.push(`told ${round}`))));
      const endless: any = $interval((word: string) => seen.push(word, $interval.cancel(endless)), 1, 0, true, 'once');
      seen.push(await settled(endless), $interval.cancel(counted));
      seen.push(
        await settled(
          $timeout(() => {
            throw 'broken';
          }),
        ),
      );
      await pause(5);
      return [seen, errors];
    });
    expect(log[0].slice(0, 6)).toEqual([
      5,
      undefined,
      'quiet',
      { reason: 'no' },
      [true, false, true, false],
      { reason: 'canceled' },
    ]);
    expect(log[1]).toEqual(['broken']);
  });

  it('bring the page up to date unless they are told not to', async () => {
    const { get, injector } = await start();
    const [seen, data] = [[] as unknown[], { word: '' }];
    injector.get(BpRoot).changes.watch(
      () => data.word,
      (word) => seen.push(word),
    );
    await get('$timeout')(() => (data.word = 'shown'));
    await get('$timeout')(() => (data.word = 'unseen'), 0, false);
    await get('$interval')(() => (data.word = 'unseen too'), 1, 1, false);
    await get('$interval')(() => (data.word = 'ticked'), 1, 1);
    expect(seen).toEqual(['shown', 'ticked']);
  });
});
