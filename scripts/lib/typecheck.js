import { existsSync } from 'node:fs';
import { binOf, inRoot, runNode } from './project.js';

const projects = { src: 'tsconfig.json', 'src/cli': 'tsconfig.cli.json', legacy: 'legacy/tsconfig.json' };

/** Checks the source, and resolves to whether it holds. The shop reads the kit's types from dist/, so build that first. */
export async function checkTypes() {
  let holds = true;
  for (const [folder, project] of Object.entries(projects)) {
    if (!existsSync(inRoot(folder))) continue;
    if (!(await runNode([binOf('typescript', 'tsc'), '--noEmit', '-p', project]))) holds = false;
  }
  return holds;
}
