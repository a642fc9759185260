// Rewrites the report of the public API, which the tests hold the build to.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { makeApiReport, reportFolder } from './lib/api-report.js';
import { buildKit } from './lib/build.js';
import { inRoot, runScript } from './lib/project.js';

await runScript(async () => {
  await buildKit();
  const report = makeApiReport();
  rmSync(inRoot(reportFolder), { recursive: true, force: true });
  mkdirSync(inRoot(reportFolder));
  for (const [file, text] of report) writeFileSync(inRoot(file), text);
  console.log(`Wrote ${[...report.keys()].join(', ')}`);
});
