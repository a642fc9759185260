import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, describe, test } from 'node:test';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { typedEntries } from '../../scripts/lib/api-report.js';
import { packKit } from '../support/package.js';

describe('the packed kit', () => {
  let tarball;
  before(async () => {
    tarball = new Uint8Array(readFileSync(await packKit()));
  });

  test('passes publint', async () => {
    const { messages, pkg } = await publint({ pack: { tarball: tarball.buffer }, level: 'warning' });
    assert.deepEqual(
      messages.map((message) => formatMessage(message, pkg, { color: false })),
      [],
    );
  });

  test('passes are-the-types-wrong', async () => {
    const entrypoints = typedEntries().map(({ name }) => name.replace('borderpost', '.'));
    const { problems } = await checkPackage(createPackageFromTarballData(tarball), { entrypoints });
    // These are ES modules only, like Angular's own packages. Every Node that Angular runs on can require one.
    const isMeant = ({ kind, entrypoint }) =>
      kind === 'CJSResolvesToESM' && /angular|bootstrap|webpack|karma|ngx/.test(entrypoint);
    assert.deepEqual(
      problems.filter((problem) => !isMeant(problem)),
      [],
    );
  });
});
