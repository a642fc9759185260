import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { scanApp } from '../../dist/esm/cli/model/scan-app.js';
import { routesOf } from '../../dist/esm/cli/verify/walk/routes.js';
import { buildShop } from '../../scripts/lib/build.js';
import { inRoot, readJson } from '../../scripts/lib/project.js';
import { findHeadlessShell } from '../../src/karma/find-chromium.js';
import { buildCopy, migratedShop } from './shop-copy.js';
import { borderpost } from './support.js';
import { drawFaults, kinds, plant, sitesOf, switchOn } from './verify-shop-faults.js';

const SEED = process.env.FAULT_SEED ?? '1';
const FAULTS_OF_EACH_KIND = 6;
const FEWEST_FOUND = 27;

/** A finding counts only if it has an aspect that the fault's kind can change. A handler or a binding can change any. */
const aspectsByKind = { text: ['text', 'roles'], request: ['requests'], style: ['pixels', 'text'] };

/** These are the longest walks of all tests, so they take the cheaper browser where there is one. */
const env = { ...process.env, CHROME_BIN: findHeadlessShell({ PATH: process.env.PATH }) ?? process.env.CHROME_BIN };

const settings = readJson('legacy/borderpost.config.json').verify;
const [firstUser] = Object.keys(settings.users);

/** Adds the state that is walked for a fault, and the pattern of the addresses at which that walk starts. */
function withOpenings(faults) {
  const app = scanApp(inRoot('legacy'));
  const destinations = app.states.filter(({ abstract, future }) => !abstract && !future);
  const routes = routesOf(app, destinations);
  return faults.map((fault) => {
    const walked = destinations.find(({ name }) => `${name}.`.startsWith(`${fault.state}.`));
    // A state with no URL is entered from the home page.
    return { ...fault, walked: walked.name, pattern: routes.get(walked)?.pattern ?? /^\/?$/ };
  });
}

/** Faults can share a run if their walks start at different addresses. */
function inRounds(faults) {
  const rounds = [];
  for (const fault of faults) {
    const round = rounds.find((others) => others.every(({ pattern }) => pattern.source !== fault.pattern.source));
    if (round) round.push(fault);
    else rounds.push([fault]);
  }
  return rounds;
}

/** The finding's steps load the page once, with this fault and no other switched on. */
function isCausedBy({ pattern, kind }, { steps, differences }) {
  const openings = steps.flatMap((step) => /^Open ([^?#]*)/.exec(step)?.[1] ?? []);
  const fits = ({ aspect }) => aspectsByKind[kind]?.includes(aspect) ?? true;
  return openings.length === 1 && pattern.test(openings[0]) && differences.some(fits);
}

describe('verify, on the shop and its migrated copy', () => {
  const servers = [];
  let copy, sites, faults, sound;

  async function verify(...flags) {
    const urls = ['--before', servers[0].url, '--after', servers[1].url];
    // The steps alone end a walk, so that a busy machine takes the same ones.
    const args = ['verify', ...urls, '--dir', inRoot('legacy'), '--seconds', '600', '--json', '--dry-run', ...flags];
    const { code, stdout, stderr } = await borderpost(args, { env });
    assert.ok(code === 0 || code === 1, stderr);
    const result = JSON.parse(stdout);
    const walks = [...result.screens, ...result.journeys];
    return { ...result, code, walks, findings: walks.flatMap(({ findings }) => findings) };
  }

  /** The shop's own settings, less the journeys and users that these faults have no need of. */
  function settingsFor(round) {
    const journeys = settings.journeys.filter(({ steps }) => round.some(({ pattern }) => pattern.test(steps[0].open)));
    const needed = [
      ...journeys.map(({ user = firstUser }) => user),
      ...round.map(({ walked }) => sound.screens.find(({ state }) => state === walked).users[0]),
    ];
    // A fault on the sign-in screen must not keep a user from the other screens.
    const unharmed = (step) => (step.open ? { open: `${step.open}?sound` } : step);
    const users = Object.entries(settings.users)
      .filter(([name]) => needed.includes(name))
      .map(([name, user]) => [name, { ...user, signIn: user.signIn?.map(unharmed) }]);
    return { ...settings, journeys, users: Object.fromEntries(users) };
  }

  async function missedIn(round) {
    const config = path.join(copy.home, 'round.json');
    writeFileSync(config, JSON.stringify({ version: 1, verify: settingsFor(round) }));
    switchOn(copy.shop, round);
    const { findings } = await verify('--config', config, ...round.flatMap(({ walked }) => ['--state', walked]));
    const isExplained = ({ steps }) => round.some(({ pattern }) => pattern.test(/^Open ([^?#]*)/.exec(steps[0])[1]));
    assert.deepEqual(
      findings.filter((finding) => !isExplained(finding)),
      [],
    );
    return round.filter((fault) => !findings.some((finding) => isCausedBy(fault, finding)));
  }

  before(async () => {
    await buildShop();
    copy = await migratedShop();
    sites = sitesOf(copy);
    faults = withOpenings(drawFaults(sites, SEED, FAULTS_OF_EACH_KIND));
    plant(copy.home, faults);
    await buildCopy(copy.home);
    for (const folder of [inRoot('legacy'), copy.shop]) {
      const { startShop } = await import(pathToFileURL(path.join(folder, 'server/index.js')).href);
      servers.push(await startShop());
    }
    switchOn(copy.shop, []);
    sound = await verify();
  });

  after(() => Promise.all(servers.map((server) => server.close())));

  test('reaches every screen and finds no difference while the faults are off', (t) => {
    t.diagnostic(`${sound.screens.length} screens and ${sound.journeys.length} journeys in ${sound.seconds} s`);
    assert.deepEqual(
      sound.walks.filter(({ result }) => result !== 'same'),
      [],
    );
    assert.ok(sound.screens.length >= 14);
    assert.equal(sound.journeys.length, settings.journeys.length);
    assert.equal(sound.code, 0);
  });

  test(`finds at least ${FEWEST_FOUND} of 30 seeded faults`, async (t) => {
    assert.equal(faults.length, 30);
    assert.deepEqual(sound.findings, [], 'A finding proves nothing while the sound copy has some.');
    const missed = [];
    for (const round of inRounds(faults)) missed.push(...(await missedIn(round)));

    const countOf = (list, kind) => list.filter((one) => one.kind === kind).length;
    t.diagnostic(`Sites: ${kinds.map((kind) => `${countOf(sites, kind)} ${kind}`).join(', ')}`);
    t.diagnostic(`Found ${faults.length - missed.length} of ${faults.length} with seed ${SEED}`);
    const lines = missed.map(({ kind, state, what }) => `Missed (${kind}) in ${state}: ${what}`);
    lines.forEach((line) => t.diagnostic(line));
    assert.ok(faults.length - missed.length >= FEWEST_FOUND, lines.join('\n'));
  });
});
