import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { before, describe, test } from 'node:test';
import { Linter } from 'eslint';
import { binOf } from '../../scripts/lib/project.js';
import { installKit, runIn } from '../support/package.js';

const fixture = path.join(import.meta.dirname, 'fixtures/typed');

const pathsIn = (value) => (typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(pathsIn));

describe('the packed kit', () => {
  let app;
  const inKit = (file) => path.join(app, 'node_modules/borderpost', file);
  const read = (file) => readFileSync(inKit(file), 'utf8');
  before(async () => {
    app = await installKit({ fixture, packages: ['@types/angular'] });
  });

  test('holds every file that its manifest names', () => {
    const { main, types, exports, typesVersions, bin } = JSON.parse(read('package.json'));
    const named = pathsIn([main, types, exports, typesVersions, bin, 'LICENSE']).filter((file) => !file.includes('*'));
    assert.deepEqual(
      named.filter((file) => !existsSync(inKit(file))),
      [],
    );
  });

  for (const name of ['borderpost', 'borderpost-extras']) {
    test(`${name}.min.js holds no Angular, and no copy of a peer`, () => {
      const { sources } = JSON.parse(read(`dist/${name}.min.js.map`));
      assert.ok(sources.some((source) => source.includes('/src/')));
      assert.deepEqual(
        sources.filter((source) => /\/src\/angular\/|node_modules\//.test(source)),
        [],
      );
      assert.equal(read(`dist/${name}.min.js`).match(/ɵɵ|\\u0275\\u0275|ngDevMode/)?.[0], undefined);
    });

    test(`${name} as CommonJS has no name that webpack 4 would take for its own`, () => {
      assert.ok(!read(`dist/cjs/${name}.js`).includes('__webpack_require__'));
    });

    test(`${name} is ES2020 as a script, and ES2017 as CommonJS`, () => {
      const errors = (file, ecmaVersion) =>
        new Linter()
          .verify(read(file), {
            languageOptions: { ecmaVersion, sourceType: 'script' },
            linterOptions: { noInlineConfig: true },
          })
          .filter(({ fatal }) => fatal);
      assert.deepEqual(errors(`dist/${name}.min.js`, 2020), []);
      assert.deepEqual(errors(`dist/cjs/${name}.js`, 2017), []);
    });
  }

  for (const [module, moduleResolution] of [
    ['es2022', 'bundler'],
    ['commonjs', 'node10'],
    ['nodenext', 'nodenext'],
  ]) {
    test(`has types that hold with skipLibCheck off, under ${moduleResolution} resolution`, async () => {
      const flags = ['--module', module, '--moduleResolution', moduleResolution, '--target', 'es2020'];
      const args = [binOf('typescript', 'tsc'), '--strict', '--noEmit', '--esModuleInterop', ...flags, 'app.ts'];
      assert.equal(await runIn(app, process.execPath, args), '');
    });
  }
});
