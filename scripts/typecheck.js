import { buildKit } from './lib/build.js';
import { runScript, ScriptError } from './lib/project.js';
import { checkTypes } from './lib/typecheck.js';

await runScript(async () => {
  await buildKit();
  if (!(await checkTypes())) throw new ScriptError('The type check failed.');
});
