import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importRule } from './scripts/lib/import-rule.js';

const specs = ['**/*.{spec,fixture}.{js,ts}'];
const nodeTests = ['**/*.test.js'];
const fixtures = ['**/fixtures/**'];
const nodeCode = [
  '*.js',
  'scripts/**',
  'src/{cli,karma}/**',
  'legacy/server/**',
  'legacy/*.config.{js,cjs,mjs}',
  'test/**',
  'bench/**',
];

export default defineConfig(
  globalIgnores([
    'dist/',
    'legacy/dist/',
    '**/.cache/',
    'test/samples/*/{input,output,earlier}/',
    'test/samples/released/',
  ]),
  js.configs.recommended,
  { rules: { eqeqeq: ['error', 'smart'], 'no-var': 'error', 'prefer-const': 'error' } },
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['**/*.js'],
    rules: { 'no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }] },
  },
  {
    files: ['**/*.ts'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }] },
  },
  { files: ['test/package/fixtures/tested/specs/**'], languageOptions: { globals: globals.jasmine } },
  { files: [...nodeCode, ...nodeTests], languageOptions: { globals: globals.node } },
  // Browser tests hold functions that run in the page.
  { files: ['src/**', 'legacy/**', 'test/**', 'bench/**'], languageOptions: { globals: globals.browser } },
  { files: ['legacy/**', 'test/**', 'bench/**', ...fixtures], languageOptions: { globals: { angular: 'readonly' } } },
  {
    files: specs,
    languageOptions: { globals: globals.jasmine },
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      'no-restricted-globals': [
        'error',
        ...['fit', 'fdescribe', 'xit', 'xdescribe'].map((name) => ({ name, message: 'It keeps specs from running.' })),
      ],
    },
  },
  {
    files: ['src/**/*.{js,cjs,mjs,ts}', 'legacy/**/*.{js,cjs,mjs,ts}'],
    // The kit's specs put its parts together, so they may import any of them.
    ignores: [...specs.map((pattern) => `src/${pattern}`), ...nodeTests, ...fixtures],
    plugins: { borderpost: { rules: { imports: importRule } } },
    rules: { 'borderpost/imports': 'error' },
  },
);
