import { countRow, mapValues, tabulate, timeRow } from '../lib/rows.js';
import { coldSamples } from '../lib/samples.js';
import { showFirstScreen } from './start.js';

const setUps = {
  kit: { app: 'kit', scripts: ['/dist/borderpost-extras.min.js'], modules: ['borderpost.extras'] },
  'angular-hybrid': { app: 'hybrid' },
};

async function prefetch() {
  const fetched = window.service('$rootScope').$apply(() => window.service('bpPrefetch')('orders'));
  if (!(await fetched)) throw new Error('Nothing was prefetched');
  await window.painted();
}

async function openAtHome(stage, name) {
  const tab = await stage.open();
  await tab.run(showFirstScreen, setUps[name]);
  if (name === 'kit') await tab.run(prefetch);
  return tab;
}

function followLink() {
  document.querySelector('a').click();
  return window.shown('h1', 'Orders');
}

async function digestsOfEvents() {
  const pad = document.querySelector('.pad');
  window.countDigests();
  for (let move = 1; move <= 100; move++) {
    pad.dispatchEvent(new MouseEvent('mousemove', { bubbles: true }));
    await window.shown('.pad', `Moves: ${move}.`);
  }
  const moves = window.digests;
  pad.dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
  window.digests = 0;
  await window.shown('.pad', 'Ticks: 100.');
  return { moves, ticks: window.digests };
}

export async function measure(stage) {
  const names = Object.keys(setUps);
  const open = (name) => openAtHome(stage, name);
  const samples = await coldSamples(names, open, (tab) => tab.time(followLink));
  const digests = await tabulate(names, async (name) => {
    const tab = await open(name);
    await tab.run(followLink);
    return tab.run(digestsOfEvents).finally(tab.close);
  });
  const row = (measure, key) =>
    countRow(
      measure,
      mapValues(digests, (counts) => counts[key]),
      0,
    );
  return [
    timeRow('First Angular screen, prefetched', samples, 'angular-hybrid', 1),
    row('Digests from 100 mouse moves in it', 'moves'),
    row('Digests from 100 timer ticks in it', 'ticks'),
  ];
}
