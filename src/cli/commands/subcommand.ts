import type { Command } from 'commander';

/** Adds one subcommand to the program, with `program.command(…)`. */
export type Subcommand = (program: Command) => void;

/** A subcommand that ends with findings sets `process.exitCode`. One that fails throws a `UserError`. */
export const exitCodes = { clean: 0, findings: 1, failed: 2 } as const;
