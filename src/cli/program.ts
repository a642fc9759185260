import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { commands } from './commands/index.js';
import { exitCodes } from './commands/subcommand.js';
import { printError } from './terminal.js';
import { UserError } from './user-error.js';

const { version } = createRequire(import.meta.url)('../../../package.json') as { version: string };

function createProgram(): Command {
  const program = new Command('borderpost')
    .description('Maps an AngularJS ui-router app, checks it, and moves it to Angular one screen at a time.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text) => printError(text.trimEnd()) })
    .showHelpAfterError('Add --help to see what the command takes.')
    .addHelpText('afterAll', '\nExit codes: 0 all is well, 1 there are findings, 2 the run failed.');
  for (const addTo of commands) addTo(program);
  return program;
}

/** Runs the command line and gives its exit code. */
export async function runProgram(args: string[]): Promise<number> {
  try {
    await createProgram().parseAsync(args, { from: 'user' });
    return Number(process.exitCode ?? exitCodes.clean);
  } catch (error) {
    // Commander has printed its message already, and would exit with the code that here means findings.
    if (error instanceof CommanderError) return error.exitCode === 0 ? exitCodes.clean : exitCodes.failed;
    printError(describeFailure(error));
    return exitCodes.failed;
  }
}

function describeFailure(error: unknown): string {
  if (error instanceof UserError) return error.message;
  if (error instanceof Error && 'syscall' in error) return `The system refused an operation: ${error.message}`;
  const detail = error instanceof Error ? error.stack : String(error);
  return `Borderpost ${version} failed through a fault of its own. Please report it with these lines:\n${detail}`;
}
