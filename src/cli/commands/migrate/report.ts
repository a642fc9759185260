// What the command prints.
import { diffOf } from '../../workspace/changes.js';
import type { FileChange } from '../../workspace/changes.js';
import { shown } from '../../workspace/paths.js';
import { counted, print, safeText } from '../../terminal.js';
import type { MigratedScreen } from '../../convert/migrate.js';
import type { MigratedPart } from '../../convert/parts/report.js';
import type { UpdatedComponent } from '../../convert/update/replace-islands.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';

export const diagnosticLine = (label: string, { code, file, line, message, remedy }: Diagnostic): string =>
  safeText(
    `  ${label.padEnd(9)}${file}:${line}  ${message.replace(/\.$/, '')}. ${remedy.replace(/\.$/, '')}. [${code}]`,
  );

function linesOf(one: MigratedScreen | MigratedPart): string[] {
  const { result, unchanged, files, blockers, islands, warnings } = one;
  const title = 'state' in one ? one.state : `${one.kind} ${one.name}`;
  if (unchanged) return [safeText(`${title}: has its ${'state' in one ? 'screen' : 'twin'} already`)];
  const head = safeText(
    `${title}: ${result === 'islands' ? `converted, with ${counted(islands.length, 'island')}` : result}`,
  );
  if (result === 'blocked') return [head, ...blockers.map((one) => diagnosticLine('blocker', one))];
  const found = [
    ...islands.map((one) => diagnosticLine('island', one)),
    ...warnings.map((one) => diagnosticLine('check', one)),
  ];
  return [head, ...files.map((file) => safeText(`  file     ${file}`)), ...found];
}

function printUpdates(updated: UpdatedComponent[]): void {
  for (const { file, replaced, blockers, warnings } of updated) {
    const head = `${file}: ${replaced ? `${counted(replaced, 'use')} of AngularJS replaced` : 'left as it is'}`;
    const found = [
      ...blockers.map((one) => diagnosticLine('blocker', one)),
      ...warnings.map((one) => diagnosticLine('check', one)),
    ];
    print([safeText(head), ...found].join('\n'));
  }
}

export function printDiff(changes: FileChange[]): void {
  for (const change of changes) print(`${diffOf(change, process.cwd())}\n`);
}

/** For `--json`. The diff is there only in a dry run. */
export const changesAsJson = (changes: FileChange[], dryRun: boolean): object[] =>
  changes.map((change) => ({
    file: shown(change.file),
    created: !change.before,
    ...(dryRun && { diff: diffOf(change, process.cwd()) }),
  }));

export function printScreens(
  screens: MigratedScreen[],
  parts: MigratedPart[],
  changes: FileChange[],
  dryRun: boolean,
  updated: UpdatedComponent[] = [],
): void {
  for (const one of [...screens, ...parts]) print(linesOf(one).join('\n'));
  printUpdates(updated);
  const twins = parts.filter(({ result }) => result !== 'blocked').length;
  if (parts.length && screens.length)
    print(`\nAngular runs ${twins} of the ${counted(parts.length, 'part')} that these screens use.`);
  const fresh = screens.filter(({ unchanged }) => !unchanged);
  const count = (result: string): number => fresh.filter((screen) => screen.result === result).length;
  const files = counted(changes.length, 'file');
  const outcome = dryRun
    ? `Nothing was written: ${files} would change.`
    : changes.length
      ? `${files} written. Build the app, and run ${screens.length ? 'the new' : 'its'} specs.`
      : 'Nothing was written.';
  const tally = `${count('converted')} converted, ${count('islands')} with islands, ${count('blocked')} blocked. `;
  print(`\n${screens.length || !(parts.length + updated.length) ? tally : ''}${outcome}`);
}
