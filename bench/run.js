// Usage: npm run bench -- [--write] [--baseline CHECKOUT] [NAME...]. `scan` and `migrate` run only when named.
// With --write, the results also go into docs/figures.md.
import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { buildKit } from '../scripts/lib/build.js';
import { root, runScript, ScriptError } from '../scripts/lib/project.js';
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

async function measureInBrowser(names, report) {
  await buildApps([...new Set(names.flatMap((name) => measures[name]))]);
  const stage = await openStage();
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

/** These have a script of their own, and need no browser. */
const ofCommand = ['scan', 'migrate'];

function measureCommand(name, args) {
  const options = { cwd: root, encoding: 'utf8', env: { RUNS: '3', ...process.env } };
  // Its exit code is also 1 for a missed target, which is a result like any other.
  const { stdout, stderr } = spawnSync(process.execPath, [`bench/${name}.js`, ...args], options);
  if (!/: (met|MISSED)$/m.test(stdout)) throw new ScriptError(`'${name}' could not be measured:\n${stderr}`);
  return `\`\`\`text\n${stdout}\`\`\`\n`;
}

await runScript(async () => {
  const options = { write: { type: 'boolean' }, baseline: { type: 'string' } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const all = [...Object.keys(measures), ...ofCommand];
  const unknown = positionals.find((name) => !all.includes(name));
  if (unknown) throw new ScriptError(`There is no measure '${unknown}'. Choose from ${all.join(', ')}.`);
  const names = positionals.length ? positionals : Object.keys(measures);

  async function report(name, text) {
    console.log(text);
    if (values.write) await writeFigures(name, text);
  }

  await buildKit();
  const inBrowser = names.filter((name) => name in measures);
  if (inBrowser.length) await measureInBrowser(inBrowser, report);
  if (names.includes('scan')) await report('scan', measureCommand('scan', []));
  const baseline = values.baseline ? ['--baseline', values.baseline] : [];
  if (names.includes('migrate')) await report('migrate', measureCommand('migrate', baseline));
});
