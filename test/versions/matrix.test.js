import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { after, before, describe, test } from 'node:test';
import semver from 'semver';
import { npmCommand, readJson } from '../../scripts/lib/project.js';
import { assertSamplesBehave } from '../samples/support/browser-run.js';
import { migrateSamples } from '../samples/support/migrate.js';
import { samples } from '../samples/support/samples.js';
import { launchBrowser } from '../support/browser.js';
import { nodeFrom } from '../support/newer-node.js';
import { packKit, runIn } from '../support/package.js';
import { serveFolder } from '../support/serve.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { lockedPeers, newest, nodeForNewest, oldest, setUps } from './combinations.js';
import { routesOf, takeJourney, takeRoutedJourney } from './journey.js';

/** Runs the app's own webpack, in the app or in a folder of it. */
function runWebpack(node, app, folder, ...args) {
  const webpack = path.join(app, 'node_modules/webpack-cli/bin/cli.js');
  return runIn(path.join(app, folder), node, [webpack, '--fail-on-warnings', ...args]);
}

async function installApp(packages) {
  const app = temporaryFolder();
  cpSync(path.join(import.meta.dirname, 'fixtures/library'), app, { recursive: true });
  const dependencies = { ...packages, borderpost: `file:${await packKit()}` };
  writeFileSync(path.join(app, 'package.json'), JSON.stringify({ private: true, dependencies }));
  await runIn(app, ...npmCommand(['install', '--prefer-offline', '--no-audit', '--no-fund']));
  return app;
}

let browser;
before(async () => {
  browser = await launchBrowser();
});
after(() => browser?.close());

function describeEnd(packages) {
  const { angular, '@uirouter/angularjs': router, '@angular/core': core } = packages;
  describe(`on AngularJS ${angular}, ui-router ${router} and Angular ${core}`, { concurrency: 1 }, () => {
    let app, node;
    before(async () => {
      app = await installApp(packages);
      node = packages === newest ? await nodeFrom(nodeForNewest) : process.execPath;
      await runWebpack(node, app, '.');
    });

    for (const setUp of setUps.filter(({ since = '1.0.0' }) => semver.gte(angular, since))) {
      test(`guards moves and shows an Angular screen: ${setUp.name}`, async (t) => {
        const server = await serveFolder(app, routesOf(setUp));
        t.after(() => server.close());
        await takeJourney(browser, server.url, setUp);
      });
    }

    test("guards the routes of Angular's router", async (t) => {
      const server = await serveFolder(app);
      t.after(() => server.close());
      await takeRoutedJourney(browser, server.url);
    });

    if (packages !== newest) return;
    test('compiles migrated screens, which do what their legacy views did', async () => {
      const site = await migrateSamples(samples, { hasFreePage: false });
      const { folder } = site;
      for (const part of ['app', 'angular-side'])
        cpSync(path.join(folder, part), path.join(app, 'migrated', part), { recursive: true });
      await runWebpack(node, app, 'migrated/angular-side', '--output-path', path.join(folder, 'app/angular-dist'));
      await assertSamplesBehave(site);
    });
  });
}

describe('the packed kit', { concurrency: 2 }, () => [oldest, newest].forEach(describeEnd));

test('each peer range starts at the oldest version above, and ends with the newest', () => {
  for (const [name, range] of Object.entries(readJson('package.json').peerDependencies)) {
    if (lockedPeers.includes(name)) {
      assert.ok(semver.satisfies(readJson('package-lock.json').packages[`node_modules/${name}`].version, range), name);
      continue;
    }
    assert.equal(semver.minVersion(range).version, oldest[name], name);
    const last = semver.minVersion(newest[name]);
    assert.ok(semver.satisfies(last, range), name);
    assert.ok(semver.gtr(`${last.major + 1}.0.0`, range), name);
  }
});
