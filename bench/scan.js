// node bench/scan.js [DIR…]: what a scan costs beside only parsing the same files, and how it grows. Build first.
// Each figure is the median of fresh processes, in CPU time, which a busy machine disturbs less than the clock.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseFragment } from 'parse5';
import { scanApp } from '../dist/esm/cli/model/scan-app.js';
import { isScriptFile } from '../dist/esm/cli/workspace/find-files.js';
import { parseCode } from '../dist/esm/cli/syntax/script.js';
import { temporaryFolder } from '../test/support/temporary-folder.js';
import { featureFiles } from './scan-feature.js';

const runs = Number(process.env.RUNS ?? 5);
const targets = { overParsing: 2, growth: 12, megabytes: 1000 };

const tasks = {
  scan(dir) {
    const { states, scripts, templates } = scanApp(dir);
    const files = [...scripts, ...templates.filter(({ origin }) => origin === 'file')].map(({ file }) => file);
    return { states: states.length, files: [...new Set(files)] };
  },
  parse: (dir, files) => void files.map((file) => parseFile(dir, file)),
  // The floor, which no analysis across files can reach: a tree that is dropped at once costs the collector nothing.
  discard: (dir, files) => files.forEach((file) => parseFile(dir, file)),
};

/** With the scan's parsers and options. As in a scan, only the tree of a script is of use afterwards. */
function parseFile(dir, file) {
  const text = readFileSync(path.join(dir, file), 'utf8');
  return isScriptFile(file) ? parseCode(file, text) : void parseFragment(text, { sourceCodeLocationInfo: true });
}

function runTask() {
  const { task, dir, files } = JSON.parse(readFileSync(0, 'utf8'));
  const before = process.cpuUsage();
  const result = tasks[task](dir, files);
  const { user, system } = process.cpuUsage(before);
  console.log(
    JSON.stringify({ ...result, ms: (user + system) / 1000, megabytes: process.resourceUsage().maxRSS * 1.024e-3 }),
  );
}

function inFreshProcess(job) {
  const options = { input: JSON.stringify(job), maxBuffer: 2 ** 28 };
  return JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), '--task'], options));
}

const median = (numbers) => numbers.sort((a, b) => a - b)[numbers.length >> 1];

function measure(name, dir) {
  const rounds = Array.from({ length: runs }, () => {
    const scan = inFreshProcess({ task: 'scan', dir });
    const [parse, discard] = ['parse', 'discard'].map((task) => inFreshProcess({ task, dir, files: scan.files }));
    return { scan, parse, discard };
  });
  const [parseMs, discardMs, scanMs] = ['parse', 'discard', 'scan'].map((task) =>
    Math.round(median(rounds.map((round) => round[task].ms))),
  );
  const { files, states } = rounds[0].scan;
  const megabytes = Math.round(Math.max(...rounds.map(({ scan }) => scan.megabytes)));
  const [ratio, overDiscard] = [parseMs, discardMs].map((ms) => Number((scanMs / ms).toFixed(2)));
  return { name, files: files.length, states, parseMs, scanMs, ratio, overDiscard, megabytes };
}

function measureGenerated(fileCount) {
  const dir = temporaryFolder();
  const features = fileCount / Object.keys(featureFiles(0)).length;
  for (let index = 0; index < features; index++) {
    for (const [file, text] of Object.entries(featureFiles(index))) {
      mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
      writeFileSync(path.join(dir, file), text);
    }
  }
  const row = measure('generated', dir);
  if (row.states !== 3 * features) throw new Error(`The scan found ${row.states} of ${3 * features} states.`);
  return row;
}

function compare(dirs) {
  const rows = dirs.length ? dirs.map((dir) => measure(dir, dir)) : [1000, 10_000].map(measureGenerated);
  console.table(rows);
  const figures = { overParsing: Math.max(...rows.map(({ ratio }) => ratio)) };
  if (!dirs.length) Object.assign(figures, { growth: rows[1].scanMs / rows[0].scanMs, megabytes: rows[1].megabytes });
  for (const [name, figure] of Object.entries(figures)) {
    console.log(
      `${name}: ${figure.toFixed(2)}, at most ${targets[name]}: ${figure <= targets[name] ? 'met' : 'MISSED'}`,
    );
    if (figure > targets[name]) process.exitCode = 1;
  }
}

if (process.argv[2] === '--task') runTask();
else compare(process.argv.slice(2));
