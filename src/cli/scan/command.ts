import type { FileFilters } from '../source/find-files.js';
import type { Subcommand } from '../subcommand.js';
import { print } from '../terminal.js';
import { addScanOptions } from './options.js';

export const scanCommand: Subcommand = (program) => {
  addScanOptions(program.command('scan'))
    .description("list an app's states and what each screen uses")
    .argument('[dir]', "the folder with the app's source", '.')
    .action(async (dir: string, options: FileFilters) => {
      // Loaded here so that --help does not wait for the parsers.
      const { loadApp } = await import('./load-app.js');
      for (const state of loadApp(dir, options).states) print(state.name);
    });
};
