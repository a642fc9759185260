import type { Subcommand } from './subcommand.js';
import { checkCommand } from './check/command.js';
import { ejectCommand } from './eject/command.js';
import { initCommand } from './init/command.js';
import { migrateCommand } from './migrate/command.js';
import { planCommand } from './plan/command.js';
import { scanCommand } from './scan/command.js';
import { verifyCommand } from './verify/command.js';

/** In the order of the help, which is the order in which a team needs them. */
export const commands: Subcommand[] = [
  scanCommand,
  checkCommand,
  planCommand,
  initCommand,
  migrateCommand,
  verifyCommand,
  ejectCommand,
  // Each line is one subcommand.
];
