import assert from 'node:assert/strict';
import { test } from 'node:test';
import angular from 'angular-eslint';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { inSamples } from './support/samples.js';

// The rules for accessibility are left out: the converter keeps the markup that it was given.
const eslint = new ESLint({
  cwd: inSamples(),
  overrideConfigFile: true,
  overrideConfig: [
    { linterOptions: { reportUnusedDisableDirectives: 'error' } },
    ...[typescript.configs.base, ...angular.configs.tsRecommended].map((one) => ({ ...one, files: ['**/*.ts'] })),
    ...angular.configs.templateRecommended.map((one) => ({ ...one, files: ['**/*.html'] })),
  ],
});

test("the samples' outputs pass angular-eslint's recommended rules", async () => {
  const results = await eslint.lintFiles(['*/output/**/*.ts', '*/output/**/*.{screen,part}.html']);
  const faults = results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => `${filePath}:${line} ${ruleId} ${message}`),
  );
  assert.ok(results.length > 100);
  assert.ok(!faults.length, faults.join('\n'));
});
