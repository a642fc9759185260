import { InvalidArgumentError } from 'commander';
import { addScanOptions } from '../scan-options.js';
import type { Subcommand } from '../subcommand.js';
import type { VerifyFlags } from './run-verify.js';

const collect = (glob: string, earlier: string[] = []): string[] => [...earlier, glob];

function wholeNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 32) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 0 to ${2 ** 32 - 1}.`);
}

function positiveNumber(text: string): number {
  if (Number.isFinite(Number(text)) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a number above 0.');
}

export const verifyCommand: Subcommand = (program) => {
  const command = program
    .command('verify')
    .description('walk two running versions of the app in a browser, and report what differs')
    .argument('[url]', 'one running app, to compare each legacy view with its screen')
    .option('--before <url>', 'the app as it was')
    .option('--after <url>', 'the app as it is now')
    .option('--dir <dir>', "the folder with the app's source", '.')
    .option('--config <file>', 'the settings (default: borderpost.config.json, from --dir up to the package root)')
    .option('--state <glob>', 'walk only these states (repeatable)', collect)
    .option('--seed <number>', 'choose other steps', wholeNumber)
    .option('--steps <number>', 'the most steps on each screen', wholeNumber)
    .option('--seconds <number>', 'the most time on each screen', positiveNumber)
    .option('--no-pixels', 'do not compare screenshots')
    .option('--browser-state <file>', 'sign the first user in with these saved cookies and storage')
    .option('--record <file>', "save the API's answers as a HAR file")
    .option('--replay <file>', 'answer for the API from this HAR file')
    .option('--accepted <file>', 'the accepted differences (default: borderpost.accepted.json, beside the settings)')
    .option('--accept', 'add the present differences to the accepted ones')
    .option('--fail-on-unreached', 'exit with 1 if a state that is not excluded was not reached')
    .option('--report <file>', 'where the HTML report goes', 'borderpost-verify.html')
    .option('--junit <file>', 'also write a JUnit report')
    .option('--json', 'print the result as JSON')
    .option('--dry-run', 'walk the app, and write no file');
  addScanOptions(command).action(async (url: string | undefined, flags: VerifyFlags) => {
    const { runVerify } = await import('./run-verify.js');
    process.exitCode = await runVerify(url, flags);
  });
};
