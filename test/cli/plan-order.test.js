import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { findAreas } from '../../dist/esm/cli/plan/areas.js';
import { recommendOrder } from '../../dist/esm/cli/plan/order.js';
import { own, planned } from './plan-support.js';

const orderOf = (...states) => recommendOrder(states).map(({ state }) => state.name);
const remark = { file: 'a.html', line: 1, text: 'Odd.' };

describe('the recommended order', () => {
  it('takes the cheapest first, blocked screens last, and none that is done', () => {
    const steps = recommendOrder([
      planned('blocked', { status: 'blocked', lines: 1, blockers: [remark] }),
      planned('done', { status: 'switched' }),
      planned('island', { status: 'islands', islands: [remark] }),
      planned('long', { lines: 900 }),
      planned('short', {}),
    ]);
    assert.deepEqual(
      steps.map(({ state, effort }) => `${state.name} ${effort}`),
      ['short small', 'island small', 'long large', 'blocked medium'],
    );
  });

  it('puts a layout after what renders inside it, and says so', () => {
    const steps = recommendOrder([planned('frame', { lines: 1, hasOutlet: true }), planned('frame.page', {})]);
    assert.equal(steps[1].state.name, 'frame');
    assert.match(steps[1].reason, /inside it: frame\.page\./);
  });

  it('keeps screens with one controller together', () => {
    const uses = [own('controller', 'Form')];
    const states = [planned('add', { uses }), planned('b', { lines: 20 }), planned('edit', { uses, lines: 90 })];
    assert.deepEqual(orderOf(...states), ['add', 'edit', 'b']);
  });

  it('charges for a service only until some screen has brought it over', () => {
    const uses = [own('service', 'api')];
    const states = [planned('a', { lines: 20 }), planned('b', { uses })];
    assert.deepEqual(orderOf(...states), ['a', 'b']);
    assert.deepEqual(orderOf(...states, planned('c', { uses, status: 'migrated' })), ['b', 'a']);
  });
});

describe('the areas', () => {
  it('cuts a flat list of states by URL', () => {
    const states = ['sales', 'stock'].flatMap((area) =>
      Array.from({ length: 20 }, (_, n) => planned(area + n, {}, { url: `/${area}/${n}` })),
    );
    assert.deepEqual(
      findAreas(states).map(({ name, states }) => `${name} ${states.length}`),
      ['/sales 20', '/stock 20'],
    );
  });

  it('hold each state once, as the order does, even with orphans and circles of parents', () => {
    const parents = fc.array(fc.option(fc.nat(45)), { maxLength: 40, size: 'max' });
    const property = fc.property(parents, (list) => {
      const states = list.map((n, at) => planned(`s${at}`, { hasOutlet: true }, { parent: n === null ? n : `s${n}` }));
      const names = states.map(({ name }) => name).sort();
      const inAreas = findAreas(states).flatMap((area) => area.states.map(({ name }) => name));
      assert.deepEqual(inAreas.sort(), names);
      assert.deepEqual(orderOf(...states).sort(), names);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
