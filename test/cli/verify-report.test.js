import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { after, before, describe, test } from 'node:test';
import { withProgress } from '../../dist/esm/cli/progress.js';
import {
  newEntries,
  readAccepted,
  unusedEntries,
  withAllAccepted,
  writeAccepted,
} from '../../dist/esm/cli/verify/accepted.js';
import { toHtml } from '../../dist/esm/cli/verify/report/html.js';
import { toJson } from '../../dist/esm/cli/verify/report/json.js';
import { toJunit } from '../../dist/esm/cli/verify/report/junit.js';
import { failuresOf, verdictOf } from '../../dist/esm/cli/verify/report/summary.js';
import { toText } from '../../dist/esm/cli/verify/report/text.js';
import { launchBrowser, openPage } from '../support/browser.js';
import { writeApp } from './support.js';

const png = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

const walk = { result: 'same', users: ['guest'], steps: 3, seconds: 1, findings: [] };
const same = (state) => ({ state, ...walk, outOfTime: false, handlersNotRun: [] });
const missed = (code, text = code) => ({
  result: 'unreached',
  reason: { code, message: text, remedy: `Mend ${text}` },
});
const unreached = (state, code, text) => ({ ...same(state), ...missed(code, text) });

function different(state, text = 'Total: 12') {
  const differences = [{ aspect: 'text', before: 'Total: 10\nPay', after: text, id: `id-${state}`, accepted: false }];
  const pictures = { before: png, after: png, difference: png };
  const findings = [{ user: 'guest', steps: ['Open /cart', `Click ${text}`], differences, pictures }];
  return { ...same(state), result: 'different', findings };
}

function reportOf(screens, { journeys = [], withheld = [], ...more } = {}) {
  const urls = { before: 'http://localhost:1/', after: 'http://localhost:2/' };
  const result = {
    version: 1,
    ...urls,
    seed: 4,
    budget: { steps: 5, seconds: 6 },
    seconds: 7,
    screens,
    journeys,
    withheld,
    warnings: [],
  };
  return {
    result,
    compare: ['text'],
    isOneApp: false,
    failOnUnreached: false,
    accepted: [],
    unusedAccepted: [],
    ...more,
  };
}

/** A report with every section, and `text` wherever the app's own words can stand. */
function fullReport(text) {
  const handlersNotRun = [{ source: text, file: text, line: 3 }];
  const screens = [
    { ...same('home'), handlersNotRun, outOfTime: true },
    different(`cart ${text}`, text),
    unreached('order', 'no-params', text),
    unreached('help', 'fell-back', text),
    ...withAllAccepted(reportOf([different('about')]).result).screens,
  ];
  return reportOf(screens, {
    journeys: [{ name: text, ...walk }],
    withheld: [{ request: text, cause: 'write' }],
    accepted: [{ id: 'id-about', reason: text }],
    unusedAccepted: [{ state: 'gone', aspect: 'text', id: 'old', reason: text }],
  });
}

const awkward = `<b class="x">A &amp; 'B'</b> ]]> \u001b[1m \0 \ud800`;

describe('the verdict', () => {
  const lost = { name: 'buy', ...walk, ...missed('failed') };
  for (const [report, passes, verdict] of [
    [reportOf([same('a')]), true, 'No difference was found.'],
    [
      reportOf([same('a'), unreached('b', 'no-params')]),
      true,
      'No difference was found, but 1 screen was not reached.',
    ],
    [reportOf([same('a'), different('b'), different('c')]), false, '2 screens differ.'],
    [reportOf([same('a'), unreached('b', 'fell-back')]), false, '1 screen fell back on its legacy view.'],
    [reportOf([same('a')], { journeys: [lost] }), false, '1 journey was not reached.'],
    [
      reportOf([same('a')], { journeys: [{ ...lost, reason: undefined, result: 'different' }] }),
      false,
      '1 journey differs.',
    ],
    [reportOf([unreached('a', 'excluded')]), false, 'Nothing was compared.'],
    [
      reportOf([same('a'), unreached('b', 'redirected'), unreached('c', 'excluded')], { failOnUnreached: true }),
      false,
      '1 screen was not reached.',
    ],
  ]) {
    test(`${passes ? 'passes' : 'fails'} in every format with: ${verdict}`, () => {
      assert.equal(verdictOf(report), verdict);
      assert.equal(!failuresOf(report).length, passes);
      assert.equal(toJson(report).summary.passed, passes);
      assert.equal(!toJunit(report).includes('<failure'), passes);
      assert.equal(toHtml(report).includes('>Passed<'), passes);
    });
  }
});

describe('the reports', () => {
  let browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser.close());

  test('as text give the steps, the gaps, the seed and the budget', () => {
    const text = toText(fullReport('X'));
    for (const part of [
      '1. Open /cart\n      2. Click X\n      text\n        - Total: 10\n        - Pay\n        + X',
      'Not reached\n  order\n    X\n    Mend X',
      'Handlers that never ran\n  home: X (X:3)',
      'Kept from the servers\n  X (a write',
      'gone, text (old)',
      'Seed 4, at most 5 steps and 6 seconds a screen',
      '5 screens: 2 same, 1 different, 2 unreached.',
    ]) {
      assert.ok(text.includes(part), `${part}\n\n${text}`);
    }
  });

  test("as text let none of the app's words start a line or steer the terminal", () => {
    assert.doesNotMatch(toText(fullReport('a\nforged\u001b[1m')), /^forged|[^\P{Cc}\n]/mu);
  });

  test('as JSON hold the texts whole, and no picture', () => {
    const { screens } = JSON.parse(JSON.stringify(toJson(fullReport(awkward))));
    assert.deepEqual(Object.keys(screens[1].findings[0]), ['user', 'steps', 'differences']);
    assert.equal(screens[1].findings[0].differences[0].after, awkward);
  });

  test('as JUnit are well-formed, skip what was not reached, and fail a fall-back', async () => {
    const { page } = await openPage(browser);
    const [cases, totals] = await page.evaluate(
      (xml) => {
        const root = new globalThis.DOMParser().parseFromString(xml, 'text/xml').documentElement;
        return [
          [...root.querySelectorAll('testcase, parsererror')].map((one) => [
            one.getAttribute('name'),
            one.firstChild?.nodeName,
          ]),
          ['tests', 'failures', 'skipped'].map((name) => root.getAttribute(name)),
        ];
      },
      toJunit(fullReport(awkward)),
    );
    const shown = `<b class="x">A &amp; 'B'</b> ]]> \\u001b[1m \\u0000 \ufffd`;
    assert.deepEqual(cases, [
      ['home', undefined],
      [`cart ${shown}`, 'failure'],
      ['order', 'skipped'],
      ['help', 'failure'],
      ['about', undefined],
      [shown, undefined],
    ]);
    assert.deepEqual(totals, ['6', '2', '1']);
  });

  for (const colorScheme of ['light', 'dark']) {
    test(`as HTML keep text as text, ask for nothing, and are accessible in ${colorScheme} colours`, async () => {
      const { page, problems, requests } = await openPage(browser, { colorScheme });
      await page.setContent(toHtml(fullReport(awkward)));
      assert.equal(await page.locator('script, .x').count(), 0);
      assert.match(await page.locator('article .after').innerText(), /^<b class="x">A &amp; 'B'<\/b>/);
      const widths = await page.locator('article img').evaluateAll((all) => all.map((image) => image.naturalWidth));
      assert.deepEqual([widths, problems, requests], [[1, 1, 1], [], []]);
      await page.locator('summary').click();
      await page.evaluate(createRequire(import.meta.url)('axe-core').source);
      const { violations } = await page.evaluate(() => globalThis.axe.run());
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
      );
    });
  }
});

describe('the file of accepted differences', () => {
  const entry = (state) => ({ state, aspect: 'text', before: [], after: [], reason: 'Meant', id: `id-${state}` });
  const fileWith = (text) => path.join(writeApp({ 'accepted.json': text }), 'accepted.json');

  test('gains new entries in order, and keeps its reasons and line ends', () => {
    const file = fileWith(`${JSON.stringify({ version: 1, accepted: [entry('b')] })}\r\n`);
    const old = readAccepted(file);
    const { result } = reportOf([different('c'), different('b'), different('a'), different('a')]);
    writeAccepted({ ...old, entries: [...old.entries, ...newEntries(result, old.entries)] });
    const added = (state) => ({ ...entry(state), before: ['Total: 10', 'Pay'], after: ['Total: 12'], reason: '' });
    assert.deepEqual(readAccepted(file).entries, [added('a'), entry('b'), added('c')]);
    assert.doesNotMatch(readFileSync(file, 'utf8'), /[^\r]\n/);
  });

  test('has an entry called unused only if the run could have shown it', () => {
    const { result } = reportOf([same('a'), different('b'), unreached('c', 'failed')]);
    const entries = [...['a', 'b', 'c', 'gone'].map(entry), { ...entry('a'), id: 'other', aspect: 'pixels' }];
    const unused = (isWholeApp) =>
      unusedEntries(result, entries, { compare: ['text'], isWholeApp }).map(({ id }) => id);
    assert.deepEqual([unused(true), unused(false)], [['id-a', 'id-gone'], ['id-a']]);
  });

  test('is refused if it is of a later release or another kind', () => {
    assert.throws(() => readAccepted(fileWith('{ "version": 2 }')), /accepted\.json:1: .*Update Borderpost/);
    assert.throws(() => readAccepted(fileWith('{ "name": "app" }')), /name is not a known key/);
  });
});

test('progress stays until a promise settles, and then draws no more', async () => {
  const written = [];
  const terminal = { isTTY: true, columns: 80, write: (text) => written.push(text.replace('\r\u001b[K', '')) };
  const term = process.env.TERM;
  process.env.TERM = 'xterm';
  const task = async (onProgress) => {
    await null;
    onProgress('Walking', 1, 2);
    throw new Error('stopped');
  };
  await assert.rejects(withProgress(task, terminal), /stopped/);
  const late = await withProgress(async (onProgress) => onProgress, terminal);
  late('Walking', 2, 2);
  process.env.TERM = term ?? '';
  assert.deepEqual(written, ['Walking 1/2', '', '']);
});
