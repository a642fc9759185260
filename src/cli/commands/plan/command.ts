import { defaultNotesFolder } from '../../plan/default-folder.js';
import { addScanOptions } from '../scan-options.js';
import type { Subcommand } from '../subcommand.js';
import type { PlanOptions } from './run-plan.js';

export const planCommand: Subcommand = (program) => {
  addScanOptions(program.command('plan'))
    .description('list what keeps AngularJS alive, and write an order of migration, notes and a map')
    .argument('[dir]', "the folder with the app's source (default: that of the last run, or else the working folder)")
    .option('--dir <dir>', 'the same as the argument')
    .option('--out <folder>', 'where the notes go', defaultNotesFolder)
    .option('--check', 'write nothing, and exit with 1 if the notes are out of date')
    .option('--dry-run', 'print the result and write nothing')
    .option('--json', 'print the progress, the tasks and the ties as JSON')
    .option('--page <file>', 'for --json: the HTML file that starts the app, if it cannot be found')
    .action(async (dir: string | undefined, options: PlanOptions) => {
      const { runPlan } = await import('./run-plan.js');
      process.exitCode = await runPlan(dir ?? options.dir, options);
    });
};
