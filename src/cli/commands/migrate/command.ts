import { addScanOptions } from '../scan-options.js';
import type { Subcommand } from '../subcommand.js';
import { UserError } from '../../user-error.js';
import type { MigrateOptions } from './run-migrate.js';

function refuseRivals(states: string[], options: MigrateOptions): void {
  const { all, finish, page, part, parts, recording, service, services } = options;
  const pairs: [string, unknown, Record<string, unknown>][] = [
    [
      '--page',
      page,
      {
        'a state': states.length,
        '--all': all,
        '--part': part,
        '--service': service,
        '--services': services,
        '--finish': finish,
        '--recording': recording,
      },
    ],
    ['--part', part, { '--no-parts': parts === false, '--finish': finish }],
  ];
  for (const [flag, isGiven, rivals] of pairs) {
    const rival = isGiven && Object.keys(rivals).find((name) => rivals[name]);
    if (rival)
      throw new UserError('migrate', `${flag} is given beside ${rival}`, 'Run it with one, and then with the other');
  }
}

export const migrateCommand: Subcommand = (program) => {
  const command = program
    .command('migrate')
    .description("turn states' views into Angular screens, and keep the legacy views to fall back on")
    .argument('[states...]', 'the names of the states')
    .option('--all', 'every screen that has a legacy view')
    .option('--part <names...>', 'convert these parts, and replace their islands in what was migrated before')
    .option('--page [file]', 'convert the page around the outlets, which loads Angular at the start')
    .option('--no-parts', "leave the app's components, directives and other parts as islands")
    .option('--service <names...>', "move these services to Angular, with the app's own that they inject")
    .option('--services', "move all of the app's services to Angular")
    .option('--angular-first', 'for services: the page loads the Angular side before AngularJS starts')
    .option('--dir <dir>', "the folder with the app's source", '.')
    .option('--dry-run', 'show the changes and write nothing')
    .option('--json', 'print the result as JSON')
    .option('--recording <file>', "give the specs their data from a HAR file, as 'verify --record' writes it")
    .option('--finish', 'remove the legacy views of migrated states, and list what nothing uses any more');
  addScanOptions(command).action(async (states: string[], options: MigrateOptions) => {
    refuseRivals(states, options);
    if (options.finish && options.recording !== undefined)
      throw new UserError(
        'migrate',
        '--recording is given beside --finish',
        'Run it with one, and then with the other',
      );
    const movesServices = !!(options.service ?? options.services);
    if (options.service && options.services)
      throw new UserError('migrate', '--service is given beside --services', 'Give one or the other');
    if (options.finish && movesServices)
      throw new UserError('migrate', 'services are named beside --finish', 'Run it with one, and then with the other');
    if (options.angularFirst && !movesServices)
      throw new UserError('migrate', '--angular-first is only for moving services', 'Add --service or --services');
    if (
      !states.length &&
      !options.all &&
      !options.part &&
      !options.page &&
      options.recording === undefined &&
      !movesServices
    )
      throw new UserError('migrate', 'no state is named', 'Name one, or give --all');
    if (states.length && options.all)
      throw new UserError(
        'migrate',
        'states are named beside --all',
        'Give one or the other, and the folder with --dir',
      );
    const { asOneWrite, runMigrate } = await import('./run-migrate.js');
    const run = options.finish ? (await import('./run-finish.js')).runFinish : runMigrate;
    await asOneWrite(options, (given) => run(states, given));
  });
};
