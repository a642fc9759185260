import { defaultNotesFolder } from '../../plan/default-folder.js';
import { addScanOptions } from '../scan-options.js';
import type { Subcommand } from '../subcommand.js';
import type { PlanOptions } from './run-plan.js';

export const planCommand: Subcommand = (program) => {
  addScanOptions(program.command('plan'))
    .description('write an order of migration, a note for each screen and a map of the state tree')
    .argument('[dir]', "the folder with the app's source (default: that of the last run, or else the working folder)")
    .option('--out <folder>', 'where the notes go', defaultNotesFolder)
    .option('--check', 'write nothing, and exit with 1 if the notes are out of date')
    .action(async (dir: string | undefined, options: PlanOptions) => {
      const { runPlan } = await import('./run-plan.js');
      process.exitCode = runPlan(dir, options);
    });
};
