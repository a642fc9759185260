import type { Command } from 'commander';

const collect = (glob: string, earlier: string[] = []): string[] => [...earlier, glob];

/** Adds the options that every subcommand with a scan takes. They arrive as `FileFilters`. */
export function addScanOptions(command: Command): Command {
  return command
    .option('--include <glob>', 'also read files that look like tests, libraries or builds (repeatable)', collect)
    .option('--exclude <glob>', 'leave files or folders out (repeatable)', collect);
}
