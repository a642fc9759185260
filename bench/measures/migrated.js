import { mapValues, timeRow } from '../lib/rows.js';
import { warmSamples } from '../lib/samples.js';
import { libraries } from '../lib/stage.js';

const folders = { kit: '/apps/migrated/', original: '/table/' };

async function start(folder) {
  document.head.append(Object.assign(document.createElement('base'), { href: folder }));
  await window.loadScripts(['app.js']);
  angular.bootstrap(document.body, ['stock']);
  window.go = (state) => window.service('$rootScope').$apply(() => void window.service('$state').go(state));
}

async function render() {
  window.go('table');
  await window.shown('tbody tr:nth-of-type(1000)', 'Item 999');
}

async function update() {
  for (let round = 1; round <= 3; round++) {
    document.querySelector('.restock').click();
    await window.shown('tbody tr:nth-of-type(991) .count', `${round * 100} left`);
  }
}

async function leave(isAngular) {
  if (!!document.querySelector('[ng-repeat]') === isAngular) throw new Error('The other framework drew the table');
  window.go('home');
  await window.shown('h1', 'Home');
}

export async function measure(stage) {
  const samples = await warmSamples(
    Object.keys(folders),
    async (name) => {
      const tab = await stage.open([libraries.angularJs, libraries.router, libraries.kit]);
      await tab.run(start, folders[name]);
      return tab;
    },
    async (tab, name) => {
      const sample = { render: await tab.time(render), update: await tab.time(update) };
      await tab.run(leave, name === 'kit');
      return sample;
    },
  );
  const row = (measure, key) =>
    timeRow(
      measure,
      mapValues(samples, (list) => list.map((one) => one[key])),
      'original',
      1,
    );
  return [row('Render 1,000 rows', 'render'), row('Change every tenth row, three times', 'update')];
}
