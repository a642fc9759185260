import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { inRoot } from '../../scripts/lib/project.js';
import { appsFolder } from '../lib/apps.js';
import { countRow, tabulate, timeRow, times, whole } from '../lib/rows.js';
import { coldSamples } from '../lib/samples.js';

const scriptLimit = 18_500;
const bytesLimit = 1.13;

export const gzipBytes = (file) => gzipSync(readFileSync(inRoot(file)), { level: 9 }).length;

const apps = { kit: 'kit', plain: 'plain', 'angular-hybrid': 'hybrid' };

export async function showFirstScreen({ app, scripts = [], modules = [] }) {
  await window.loadScripts([`/apps/${app}/dist/main.js`, ...scripts]);
  await window.startApp(modules);
  await window.shown('h1', 'Home');
}

/** Of every file that the page asked for. */
async function bytesOf(stage, name) {
  const tab = await stage.open();
  await tab.run(showFirstScreen, { app: apps[name] });
  await tab.close();
  const files = tab.requests.flatMap((url) => url.split('/apps/').slice(1));
  return files.reduce((sum, file) => sum + gzipBytes(path.join(appsFolder, file)), 0);
}

export async function measure(stage) {
  const names = Object.keys(apps);
  const bytes = await tabulate(names, (name) => bytesOf(stage, name));
  const shown = (name) => `${whole(bytes[name])} (${times(bytes[name] / bytes.plain)})`;
  const samples = await coldSamples(
    names,
    () => stage.open(),
    (tab, name) => tab.time(showFirstScreen, { app: apps[name] }),
  );
  return [
    countRow('Gzip bytes of `borderpost.min.js`', { kit: gzipBytes('dist/borderpost.min.js') }, scriptLimit),
    {
      measure: 'Gzip bytes to the first legacy screen',
      kit: shown('kit'),
      beside: `plain ${whole(bytes.plain)}; angular-hybrid ${shown('angular-hybrid')}`,
      target: `at most ${bytesLimit}×`,
      met: bytes.kit / bytes.plain <= bytesLimit,
    },
    timeRow('Time to that screen', samples, 'plain', 1.1),
  ];
}
