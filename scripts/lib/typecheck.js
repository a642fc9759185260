import { existsSync } from 'node:fs';
import { binOf, inRoot, listFiles, runNode } from './project.js';

/** Checks the source, and resolves to whether it holds. The shop reads the kit's types from dist/, so build that first. */
export async function checkTypes() {
  const projects = [
    'tsconfig.json',
    ...(existsSync(inRoot('src/cli')) ? ['tsconfig.cli.json'] : []),
    ...listFiles('legacy').filter((file) => /^legacy\/tsconfig[^/]*\.json$/.test(file)),
  ];
  let holds = true;
  for (const project of projects) {
    if (!(await runNode([binOf('typescript', 'tsc'), '--noEmit', '-p', project]))) holds = false;
  }
  return holds;
}
