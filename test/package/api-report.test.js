import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { makeApiReport, reportFolder } from '../../scripts/lib/api-report.js';
import { inRoot, listFiles } from '../../scripts/lib/project.js';

test('api/ is the public API of every entry. After a change that you mean, run npm run api', () => {
  const report = makeApiReport();
  assert.deepEqual(listFiles(reportFolder), [...report.keys()].sort());
  for (const [file, text] of report) assert.equal(readFileSync(inRoot(file), 'utf8'), text);
});
