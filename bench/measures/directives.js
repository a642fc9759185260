import { openGuarded } from '../lib/guards.js';
import { countRow, mapValues, tabulate, timeRow } from '../lib/rows.js';
import { warmSamples } from '../lib/samples.js';

const rule = "'view:thing7'";
const lists = {
  bare: { guard: 'bare', attributes: '' },
  'bp-show': { guard: 'kit', attributes: `bp-show="${rule}"` },
  'bp-if': { guard: 'kit', attributes: `bp-if="${rule}"` },
  'ng-if': { guard: 'bare', attributes: 'ng-if="true"' },
  'angular-permission': { guard: 'angular-permission', attributes: `permission permission-only="${rule}"` },
};

const link = (attributes) => window.linkList(attributes);
const drop = () => window.dropList();

export async function countWatchers(stage, name) {
  const tab = await openGuarded(stage, lists[name].guard);
  const watchers = await tab.run(link, lists[name].attributes);
  await tab.run(drop).finally(tab.close);
  return watchers;
}

export async function measure(stage) {
  const names = Object.keys(lists);
  const samples = await warmSamples(
    names,
    (name) => openGuarded(stage, lists[name].guard),
    (tab, name) => tab.time(link, lists[name].attributes).finally(() => tab.run(drop)),
  );
  const watchers = await tabulate(names, (name) => countWatchers(stage, name));
  const added = mapValues(watchers, (count) => (count - watchers.bare) / 1000);
  const peer = (table) => ({ 'angular-permission': table['angular-permission'] });
  const { bare } = samples;
  return [
    timeRow('1,000 rows with `bp-show`', { kit: samples['bp-show'], bare, ...peer(samples) }, 'bare', 1.5),
    timeRow('1,000 rows with `bp-if`', { kit: samples['bp-if'], bare, '`ng-if`': samples['ng-if'] }, 'bare', 1.5),
    countRow(
      'Watchers that either adds to a row',
      { kit: Math.max(added['bp-show'], added['bp-if']), ...peer(added) },
      0,
    ),
  ];
}
