// node bench/migrate.js [--baseline CHECKOUT] [DIR…]: what `migrate --all --dry-run` costs, and how it grows. Build first,
// and the baseline too. Each figure is the median of fresh processes, in the CPU time of all their threads.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { root, runScript, ScriptError } from '../scripts/lib/project.js';
import { writeApp } from '../test/cli/support.js';
import { featureFiles } from './scan-feature.js';

const runs = Number(process.env.RUNS ?? 3);
/** A growth is the cost of an input that is four times as large. */
const targets = { overBaseline: 0.5, growthInScreens: 4.5, growthInTemplate: 4.5 };

const commandIn = (checkout) => path.resolve(checkout, 'dist/esm/cli/bin.js');

const reportsUsage = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));
`)}`;

function migrateOnce(checkout, dir) {
  const args = ['--import', reportsUsage, commandIn(checkout), 'migrate', '--all', '--dry-run', '--json', '--dir', dir];
  const options = { encoding: 'utf8', maxBuffer: 2 ** 30, stdio: ['ignore', 'pipe', 'pipe', 'pipe'] };
  const { status, stdout, stderr, output } = spawnSync(process.execPath, args, options);
  if (status !== 0 && status !== 1) throw new ScriptError(`${checkout} could not migrate ${dir}:\n${stderr}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3]);
  const written = JSON.parse(stdout).screens.filter(({ result }) => result !== 'blocked').length;
  return { written, seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: Math.round(maxRSS * 1.024e-3) };
}

const medianOf = (results) => results.sort((a, b) => a.seconds - b.seconds)[results.length >> 1];
const rounded = (number) => Number(number.toFixed(2));

/** The two take turns. A blocked screen costs less, so the table says how many each one writes. */
function measure(name, dir, baseline) {
  const rounds = Array.from({ length: runs }, () => [migrateOnce(root, dir), baseline && migrateOnce(baseline, dir)]);
  const { written, seconds, megabytes } = medianOf(rounds.map(([own]) => own));
  const row = { name, written, seconds: rounded(seconds), megabytes };
  if (!baseline) return row;
  const other = medianOf(rounds.map(([, base]) => base));
  return {
    ...row,
    baseWritten: other.written,
    baseSeconds: rounded(other.seconds),
    ratio: rounded(seconds / other.seconds),
  };
}

const appOfFeatures = (count) =>
  writeApp(Object.assign({}, ...Array.from({ length: count }, (_, index) => featureFiles(index))));

function appOfTemplate(kilobytes) {
  const row =
    '<p ng-class="{ late: vm.late }">Some <b>words</b> about {{ vm.title }}, with <a ng-click="vm.open()">more</a>.</p>\n';
  return writeApp({
    'app.js': `angular.module('app', ['ui.router']).config(($stateProvider) =>
      $stateProvider.state('terms', { templateUrl: 'terms.html', controller() { this.title = 'terms'; }, controllerAs: 'vm' }));`,
    'terms.html': row.repeat(Math.round((kilobytes * 1000) / row.length)),
  });
}

function measureGenerated(baseline) {
  const rows = [
    measure('50 features', appOfFeatures(50), baseline),
    measure('200 features', appOfFeatures(200)),
    measure('template of 100 KB', appOfTemplate(100)),
    measure('template of 400 KB', appOfTemplate(400)),
  ];
  if (rows.map(({ written }) => written).join() !== '100,400,1,1')
    throw new ScriptError(`Some generated screens were blocked: ${JSON.stringify(rows)}`);
  const [few, many, small, large] = rows.map(({ seconds }) => seconds);
  return { rows, figures: { growthInScreens: many / few, growthInTemplate: large / small } };
}

await runScript(() => {
  const { values, positionals: dirs } = parseArgs({
    options: { baseline: { type: 'string' } },
    allowPositionals: true,
  });
  const { baseline } = values;
  const unbuilt = [root, baseline].find((checkout) => checkout && !existsSync(commandIn(checkout)));
  if (unbuilt) throw new ScriptError(`There is no ${commandIn(unbuilt)}. Run 'npm run build' in that checkout.`);
  const { rows, figures = {} } = dirs.length
    ? { rows: dirs.map((dir) => measure(dir, dir, baseline)) }
    : measureGenerated(baseline);
  if (baseline) figures.overBaseline = Math.max(...rows.flatMap(({ ratio }) => ratio ?? []));
  console.table(rows);
  for (const [name, figure] of Object.entries(figures)) {
    console.log(
      `${name}: ${figure.toFixed(2)}, at most ${targets[name]}: ${figure <= targets[name] ? 'met' : 'MISSED'}`,
    );
    if (figure > targets[name]) process.exitCode = 1;
  }
});
