import { InvalidArgumentError, Option } from 'commander';
import { addScanOptions } from '../scan-options.js';
import type { Subcommand } from '../subcommand.js';
import { codes } from '../../diagnostics/check-codes.js';
import type { CheckOptions } from './run-check.js';

function addCode(code: string, earlier: string[] = []): string[] {
  if (!codes.some((known) => known === code)) throw new InvalidArgumentError(`The codes are ${codes.join(', ')}.`);
  return [...earlier, code];
}

export const checkCommand: Subcommand = (program) => {
  addScanOptions(program.command('check'))
    .description('report faults in the state tree, and what breaks on ui-router 1.x or when minified')
    .argument('[dir]', "the folder with the app's source", '.')
    .option('--json', 'print JSON')
    .addOption(new Option('--sarif', 'print SARIF 2.1.0').conflicts('json'))
    .option('--baseline <file>', 'report only the findings that this file does not accept')
    .option('--update-baseline', 'make the baseline accept exactly the present findings')
    .option('--ignore <code>', 'leave out the findings with this code (repeatable)', addCode)
    .action(async (dir: string, options: CheckOptions) => {
      const { runCheck } = await import('./run-check.js');
      process.exitCode = runCheck(dir, options, program.version());
    });
};
