import { Option } from 'commander';
import { addScanOptions } from '../scan-options.js';
import type { Subcommand } from '../subcommand.js';
import type { InitOptions } from './run-init.js';

export const initCommand: Subcommand = (program) => {
  const command = program
    .command('init')
    .description('add the Angular side to an app: its packages, its build and its entry')
    .argument('[dir]', "the folder with the app's source", '.')
    .option('--dir <dir>', 'the same, spelled as for migrate')
    .option('--dry-run', 'show the changes and write nothing')
    .addOption(new Option('--angular <major>', "Angular's version (default: the app's, else 21)").choices(['21', '22']))
    .option('--separate', "give Angular a build of its own, even if it could join the app's")
    .option('--module <name>', 'the AngularJS module that the app starts with')
    .option('--page <file>', 'the page or server template with the script tags');
  addScanOptions(command).action(async (dir: string, options: InitOptions & { dir?: string }) => {
    const { runInit } = await import('./run-init.js');
    runInit(options.dir ?? dir, options);
  });
};
