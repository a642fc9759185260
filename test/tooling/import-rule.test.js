import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import { inRoot, root } from '../../scripts/lib/project.js';

const eslint = new ESLint({ cwd: root });

async function reportsFor(file, code) {
  const [{ messages, fatalErrorCount }] = await eslint.lintText(code, { filePath: inRoot(file) });
  assert.equal(fatalErrorCount, 0, messages[0]?.message);
  return messages.filter(({ ruleId }) => ruleId === 'borderpost/imports').map(({ message }) => message);
}

const forbidden = [
  ['src/common/a.ts', '../permits/a.js'],
  ['src/permits/a.ts', '../session/a.js'],
  ['src/permits/a.ts', 'jwt-decode'],
  ['src/session/a.ts', '../permits/a.js'],
  ['src/router/a.ts', '../angularjs/a.js'],
  ['src/router/a.ts', 'angular'],
  ['src/router/a.ts', './a.fixture.js'],
  ['src/router/hooks/a.ts', '../../permits/../angular/a.js'],
  ['src/angularjs/a.ts', '../angular/a.js'],
  ['src/angularjs/a.ts', '../extras/a.js'],
  ['src/angularjs/a.ts', '@angular/core'],
  ['src/angularjs/a.ts', 'borderpost/angular'],
  ['src/extras/a.ts', '../angular/a.js'],
  ['src/angular/a.ts', '../angularjs/a.js'],
  ['src/compat/a.ts', '../testing/a.js'],
  ['src/audit/a.ts', '../permits/a.js'],
  ['src/testing/a.ts', '../cli/a.js'],
  ['src/cli/a.ts', '../router/a.js'],
  ['src/cli/workspace/a.ts', '../syntax/a.js'],
  ['src/cli/model/read/a.ts', '../../convert/a.js'],
  ['src/cli/convert/a.ts', '../init/a.js'],
  ['src/cli/plan/a.ts', '../check/a.js'],
  ['src/cli/plan/a.ts', '../commands/a.js'],
  ['src/cli/commands/migrate/a.ts', '../plan/a.js'],
  ['src/cli/commands/a.ts', './plan/a.js'],
  ['src/cli/convert/analyse/a.ts', '../emit/a.js'],
  ['src/cli/convert/lower/a.ts', '../assess.js'],
  ['src/cli/terminal.ts', './model/a.js'],
  ['src/cli/unlisted/a.ts', '../model/a.js'],
  ['src/unlisted/a.ts', './b.js'],
  ['legacy/a.js', '../src/permits/a.js'],
  ['legacy/a.spec.js', '../dist/esm/angularjs/index.js'],
  ['legacy/a.ts', 'borderpost/dist/esm/permits/rule.js'],
];

const allowed = [
  ['src/permits/a.ts', './b.js'],
  ['src/session/a.ts', 'jwt-decode'],
  ['src/router/a.ts', '@uirouter/core'],
  ['src/angularjs/a.ts', '../router/a.js'],
  ['src/extras/a.ts', '../angularjs/a.js'],
  ['src/angular/guards/a.ts', '../../permits/a.js'],
  ['src/angular/a.spec.ts', '../angularjs/a.js'],
  ['src/compat/a.ts', '../angular/a.js'],
  ['src/testing/a.ts', '../audit/a.js'],
  ['src/cli/a.ts', '../audit/a.js'],
  ['src/cli/model/a.ts', '../syntax/template/a.js'],
  ['src/cli/commands/index.ts', './plan/a.js'],
  ['src/cli/commands/plan/a.ts', '../../plan/a.js'],
  ['src/cli/convert/emit/class/a.ts', '../../decide/a.js'],
  ['src/cli/convert/a.ts', './emit/a.js'],
  ['legacy/a.js', 'borderpost'],
  ['legacy/app/a.ts', 'borderpost/angular'],
  ['legacy/app/a.js', '../shared/a.js'],
];

test('a forbidden import is reported, by name', async () => {
  for (const [file, request] of forbidden) {
    const reports = await reportsFor(file, `import '${request}';`);
    assert.equal(reports.length, 1, `${file} importing ${request}`);
    assert.ok(reports[0].includes(request));
  }
});

test('an allowed import is not reported', async () => {
  for (const [file, request] of allowed) assert.deepEqual(await reportsFor(file, `import '${request}';`), []);
});

test('no form of import gets round the rule', async () => {
  for (const code of [
    "import type { A } from '../router/a.js';",
    "export * from '../router/a.js';",
    "export { a } from '../router/a.js';",
    "import('../router/a.js');",
    'import(`../router/a.js`);',
    "require('../router/a.js');",
    "import a = require('../router/a.js');",
    "type A = import('../router/a.js').A;",
  ]) {
    assert.equal((await reportsFor('src/permits/a.ts', code)).length, 1, code);
  }
});
