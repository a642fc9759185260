import { addScanOptions } from '../scan-options.js';
import type { Subcommand } from '../subcommand.js';
import type { EjectOptions } from './run-eject.js';

export const ejectCommand: Subcommand = (program) => {
  const command = program
    .command('eject')
    .description('convert all that is left, and write an Angular CLI workspace with no AngularJS')
    .requiredOption('--out <dir>', 'a new or empty folder for the workspace')
    .option('--dir <dir>', "the folder with the app's source", '.')
    .option('--page <file>', 'the HTML file that starts the app, if it cannot be found')
    .option('--dry-run', 'list the ties or the files, and write nothing')
    .option('--json', 'print the result as JSON');
  addScanOptions(command).action(async (options: EjectOptions) => (await import('./run-eject.js')).runEject(options));
};
