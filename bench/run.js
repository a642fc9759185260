// Usage: npm run bench -- [--write] [NAME...]. With --write, the results also go into docs/figures.md.
import { parseArgs } from 'node:util';
import { buildKit } from '../scripts/lib/build.js';
import { runNode, runScript, ScriptError } from '../scripts/lib/project.js';
import { buildApps } from './lib/apps.js';
import { machineOf, tableOf, writeFigures } from './lib/figures.js';
import { openStage } from './lib/stage.js';

/** The files of measures/, each with the apps that it needs. */
const measures = {
  start: ['plain', 'kit', 'hybrid'],
  screen: ['kit', 'hybrid'],
  navigation: [],
  directives: [],
  migrated: ['migrated'],
  scale: [],
};

async function measureInBrowser(names, write) {
  await buildApps([...new Set(names.flatMap((name) => measures[name]))]);
  const stage = await openStage();
  const report = async (name, text) => {
    console.log(text);
    if (write) await writeFigures(name, text);
  };
  try {
    await report('machine', machineOf(stage.version));
    for (const name of names) {
      const { measure } = await import(`./measures/${name}.js`);
      await report(name, await tableOf(await measure(stage)));
    }
  } finally {
    await stage.close();
  }
}

await runScript(async () => {
  const { values, positionals } = parseArgs({ options: { write: { type: 'boolean' } }, allowPositionals: true });
  const all = [...Object.keys(measures), 'scan'];
  const unknown = positionals.find((name) => !all.includes(name));
  if (unknown) throw new ScriptError(`There is no measure '${unknown}'. Choose from ${all.join(', ')}.`);
  const names = positionals.length ? positionals : all;

  await buildKit();
  const inBrowser = names.filter((name) => name in measures);
  if (inBrowser.length) await measureInBrowser(inBrowser, values.write);
  if (names.includes('scan') && !(await runNode(['bench/scan.js']))) throw new ScriptError('The scan measure failed.');
});
