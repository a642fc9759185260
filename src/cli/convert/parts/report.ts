import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { byText } from '../../workspace/lines.js';
import type { Place } from '../../workspace/lines.js';
import type { PartName } from '../libraries/twin.js';
import { isConverted } from './part-set.js';
import type { Part, PartSet } from './part-set.js';
import { distinctTies } from '../decide/ties.js';
import type { Tie } from '../decide/ties.js';

/** Its place is that of the legacy part. */
export interface MigratedPart extends Place {
  kind: string;
  name: string;
  /** As for a screen, `islands` counts those of the parts in it. A blocked part is an island wherever it is used. */
  result: 'converted' | 'islands' | 'blocked';
  blockers: Diagnostic[];
  islands: Diagnostic[];
  warnings: Diagnostic[];
  /** What it and the parts in it still need AngularJS for. */
  ties: Tie[];
  /** An earlier run wrote it, and it was left as it is. */
  unchanged: boolean;
  /** Its new files, by absolute path. */
  files: string[];
}

/** What the checks and the writing have added to a part's draft. */
export type PartOutcomes = ReadonlyMap<Part, { warnings: Diagnostic[]; files: string[] }>;

/** The parts in the files that were `imported`, and those that were `asked` for and have no twin. */
export function reportParts(
  parts: PartSet,
  imported: string[],
  asked: PartName[],
  outcomes: PartOutcomes,
): MigratedPart[] {
  const used = parts.reachedFrom(imported);
  const refused = [...asked, ...used.flatMap((part) => part.asked)]
    .flatMap((name) => parts.verdictOn(name) ?? [])
    .filter((part) => !isConverted(part));
  const reportOf = (part: Part): MigratedPart => {
    const head = { kind: part.kind, name: part.name, file: part.place.file, line: part.place.line };
    const { warnings = [], files = [] } = outcomes.get(part) ?? {};
    if (!isConverted(part))
      return {
        ...head,
        result: 'blocked',
        blockers: part.blockers,
        islands: [],
        ties: [],
        warnings,
        unchanged: false,
        files,
      };
    const islands = parts.reachedFrom([part.twin.from]).flatMap((one) => one.islands);
    return {
      ...head,
      result: islands.length ? 'islands' : 'converted',
      blockers: [],
      islands,
      ties: distinctTies(parts.reachedFrom([part.twin.from]).flatMap(({ ties = [] }) => ties)),
      warnings: [...(part.draft?.warnings ?? []), ...warnings],
      unchanged: !part.draft,
      files,
    };
  };
  return [...new Set([...used, ...refused])].map(reportOf).sort((a, b) => byText(a.name, b.name));
}
