import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { before, describe, test } from 'node:test';
import { binOf, npmCommand } from '../../scripts/lib/project.js';
import { installKit, runIn } from '../support/package.js';
import { temporaryFolder } from '../support/temporary-folder.js';

const fixture = path.join(import.meta.dirname, 'fixtures/tested');
const packages = ['angular-mocks', 'oclazyload', 'jasmine-core', 'karma', 'karma-jasmine', 'karma-chrome-launcher'];
// Our own specs cannot use these: the first needs the preset, which needs a build.
const morePackages = ['jasmine-core@7.0.2', 'karma-webpack@5.0.1', '@types/jasmine@5.1.8'];

describe('the testing kit, installed', () => {
  let app;
  const inApp = (file) => path.join(app, file);
  const karma = (config) => runIn(app, process.execPath, ['node_modules/karma/bin/karma', 'start', config]);
  before(async () => {
    app = await installKit({ fixture, packages: [...packages, 'webpack', '@types/angular'] });
    writeFileSync(inApp('app/.env'), 'hidden');
  });

  test("runs script files beside angular-mocks, on the project's Jasmine", async () => {
    const printed = await karma('karma.conf.cjs');
    assert.match(printed, /Jasmine 6\./);
    assert.match(printed, /Executed 5 of 5.*SUCCESS/);
  });

  test('says what is wrong with its settings, or what to install', () => {
    const { karmaPreset } = createRequire(inApp('package.json'))('borderpost/karma');
    function configure(settings, folder = app) {
      let given;
      karmaPreset({ files: [], ...settings })({ configFile: `${folder}/karma.conf.js`, set: (all) => (given = all) });
      return given;
    }
    assert.throws(() => karmaPreset(), /'files' is not a list/);
    assert.throws(() => configure({ serve: 'dist' }), /there is no folder .*dist/);
    assert.throws(() => configure({ hosts: ['https://cdn.test/'] }), /'hosts' is not a list of host names/);
    assert.throws(() => configure({}, temporaryFolder()), /Run npm install --save-dev karma-chrome-launcher/);

    const { customLaunchers, port } = configure({ files: ['https://cdn.test/a.js'], hosts: ['api.test'], port: 1 });
    assert.match(customLaunchers.Borderpost.flags.join(), /MAP \* ~NOTFOUND.*EXCLUDE api.test, EXCLUDE cdn.test/);
    assert.equal(port, 1);
  });

  describe('with Jasmine 7', () => {
    before(() =>
      runIn(app, ...npmCommand(['install', '--prefer-offline', '--no-audit', '--no-fund', ...morePackages])),
    );

    test('runs specs that webpack bundles', async () => {
      const printed = await karma('karma.webpack.conf.cjs');
      assert.match(printed, /Jasmine 7\./);
      assert.match(printed, /Executed 3 of 3.*SUCCESS/);
    });

    test('fails the build on a new state that nobody guarded, and on nothing else', async () => {
      const source = readFileSync(inApp('app/library.js'), 'utf8');
      writeFileSync(inApp('app/library.js'), source.replace(".state('login'", ".state('fines', {}).state('login'"));
      await assert.rejects(
        karma('karma.conf.cjs'),
        /fines is new: guest enters, reader enters[^]*5 of 5.*\(1 FAILED\)/,
      );
    });

    for (const [module, resolution] of [
      ['es2022', 'bundler'],
      ['nodenext', 'nodenext'],
    ]) {
      test(`gives the matchers their types, under ${resolution} resolution`, async () => {
        const flags = [
          '--module',
          module,
          '--moduleResolution',
          resolution,
          '--target',
          'es2020',
          '--types',
          'jasmine',
        ];
        const args = [
          binOf('typescript', 'tsc'),
          '--strict',
          '--skipDefaultLibCheck',
          '--noEmit',
          '--esModuleInterop',
          ...flags,
          'typed.ts',
        ];
        assert.equal(await runIn(app, process.execPath, args), '');
      });
    }
  });
});
