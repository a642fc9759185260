import type { FileFilters } from '../../workspace/find-files.js';
import type { Subcommand } from '../subcommand.js';
import { print, printJson } from '../../terminal.js';
import { addScanOptions } from '../scan-options.js';
import { toJson } from './to-json.js';

interface Options extends FileFilters {
  json?: boolean;
  verbose?: boolean;
}

export const scanCommand: Subcommand = (program) => {
  addScanOptions(program.command('scan'))
    .description("list an app's states and what each screen uses")
    .argument('[dir]', "the folder with the app's source", '.')
    .option('--json', 'print everything as JSON, with file and line')
    .option('--verbose', 'also list what each screen uses and links to, and what was skipped')
    .action(async (dir: string, options: Options) => {
      // Loaded here so that --help does not wait for the parsers.
      const [{ loadApp }, { toText }] = await Promise.all([import('../../model/load-app.js'), import('./to-text.js')]);
      const app = loadApp(dir, options);
      if (options.json) printJson(toJson(app));
      else print(toText(app, !!options.verbose));
    });
};
