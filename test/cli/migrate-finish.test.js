import assert from 'node:assert/strict';
import path from 'node:path';
import { describe, test } from 'node:test';
import { planFinish, statesToFinish } from '../../dist/esm/cli/convert/finish.js';
import { scanApp } from '../../dist/esm/cli/model/scan-app.js';
import { writeSite } from './migrate-support.js';

const page = { 'app/index.html': '<body><ui-view></ui-view></body>' };
const part = (call) => `angular.module('site').${call};`;

function finish(states, files, names) {
  const folder = writeSite(`.config(function ($stateProvider) { ${states} });`, files);
  const app = scanApp(path.join(folder, 'app'));
  const chosen = statesToFinish(app).filter(({ name }) => !names || names.includes(name));
  const plan = planFinish(app, chosen);
  return { ...plan, kept: plan.kept.map(({ code, message }) => `${code}: ${message}`) };
}

const stock = `$stateProvider.state('stock', { templateUrl: 'stock.html', controller: 'Stock', screen: 'StockScreen' });`;
const stockFiles = {
  ...page,
  'app/stock.html': '<jar-card></jar-card><price-tag></price-tag>{{ 1 | coins }}',
  'app/stock.js': part("controller('Stock', function ($log, shelf) { $log.info('Stock', 'ready'); })"),
  'app/jar-card.js': part("component('jarCard', { templateUrl: 'jar-card.html' })"),
  'app/jar-card.html': '<jar-lid></jar-lid><jar-card></jar-card>',
  'app/jar-lid.js': part("component('jarLid', { template: '<b></b>' })"),
  'app/price-tag.js': part("component('priceTag', { template: '<b></b>' })"),
  'app/coins.js': part("filter('coins', () => String)"),
  'app/shelf.js': part("service('shelf', function () {})"),
};

describe('what --finish lists', () => {
  test('is all that only the finished view reached, though it names itself', () => {
    const { unused, kept } = finish(stock, stockFiles);
    const files = Object.keys(stockFiles).filter((file) => !(file in page));
    assert.deepEqual(unused, files.map((file) => path.posix.basename(file)).sort());
    assert.deepEqual(kept, []);
  });

  test('leaves out what an island, a token or a legacy view needs, and says where', () => {
    const { unused, kept } = finish(
      `${stock}\n$stateProvider.state('till', { template: '<price-tag></price-tag>' });`,
      {
        ...stockFiles,
        'angular-side/stock.islands.ts': 'export const islands = {\n  lid: `<jar-lid></jar-lid>` };',
        'angular-side/stock.screen.html': "<jar-card></jar-card>{{ 1 | bpFilter: 'coins' }}",
        'angular-side/legacy-services.ts': "export const SHELF = legacyToken('shelf');",
      },
    );
    assert.deepEqual(unused, ['jar-card.html', 'jar-card.js', 'stock.html', 'stock.js']);
    assert.deepEqual(kept, [
      "leftover-in-use: The filter 'coins' is kept, because ../angular-side/stock.screen.html:1 uses it",
      "leftover-in-use: The component 'jarLid' is kept, because ../angular-side/stock.islands.ts:2 uses it",
      "leftover-named: The component 'priceTag' is kept, because its name appears at app.js:2",
    ]);
  });

  test('has what was unused before, unless something may use it unseen', () => {
    const files = { ...stockFiles, 'app/old.html': '<p>Old</p>' };
    assert.ok(finish(stock, files).unused.includes('old.html'));
    const { unused, kept } = finish(stock, { ...files, 'app/index.html': '<body><p ng-include="page"></p></body>' });
    assert.ok(!unused.includes('old.html'));
    assert.match(kept.join(), /old\.html has no use that was found.*index\.html:1/);
  });

  test('leaves out a controller that another one extends', () => {
    const { unused } = finish(`${stock} $stateProvider.state('till', { template: '', controller: Till });`, {
      ...page,
      'app/stock.html': '<p></p>',
      'app/stock.js': `class Stock {} ${part("controller('Stock', Stock)")}`,
      'app/till.js': 'class Till extends Stock {}',
    });
    assert.deepEqual(unused, ['stock.html']);
  });
});

describe('a declaration that states share', () => {
  const states = (screens) =>
    `['a', 'b'].forEach((name) => $stateProvider.state(name, { template: name, screen: ${screens} }));`;

  test('keeps its legacy view while one of them needs it', () => {
    for (const [screens, names] of [["{ a: 'A' }"], ["'Both'", ['a']]]) {
      const {
        changes,
        screens: [{ result }],
        kept,
      } = finish(states(screens), page, names);
      assert.deepEqual([changes, result], [[], 'kept']);
      assert.match(kept.join(), /also serves 'b'/);
    }
  });

  test('loses it once, when all are finished', () => {
    const { changes } = finish(states("{ a: 'A', b: 'B' }"), page);
    assert.match(changes[0].text, /state\(name, \{ screen: \{ a: 'A', b: 'B' \} \}\)/);
  });
});
