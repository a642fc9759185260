// Puts the twins of some parts into the screens and the parts that earlier runs wrote.
import type { App } from '../model/app.js';
import type { AngularSide } from '../setup/angular-side.js';
import type { FileChange } from '../workspace/changes.js';
import { loadAngularCompiler } from './check/angular-compiler.js';
import type { PartName, TwinLookup } from './libraries/twin.js';
import { isConverted } from './parts/part-set.js';
import type { PartSet } from './parts/part-set.js';
import { templateAppOf } from './read/directives.js';
import { findWrittenFiles } from './update/find-written.js';
import { replaceIslands } from './update/replace-islands.js';
import type { UpdatedComponent } from './update/replace-islands.js';
import { WrittenFiles } from './update/written-file.js';

/** What a component imports if it has anything of a legacy part's. */
const legacyHelpers = ['BpIsland', 'BpAttach', 'BpFilter'];

/** `planned` has the run's other changes, with the files of the new twins. The result has them too. */
export async function adoptParts(
  app: App,
  side: AngularSide,
  { named, parts, planned }: { named: PartName[]; parts: PartSet; planned: FileChange[] },
): Promise<{ updated: UpdatedComponent[]; changes: FileChange[] }> {
  const lookup = parts.lookup();
  const twinOf: TwinLookup = (name) => {
    const [twin, part] = [lookup(name), parts.verdictOn(name)];
    const isUnwritten = isConverted(part) && !!part.draft && !planned.some(({ file }) => file === part.twin.from);
    return isUnwritten ? undefined : twin;
  };
  const wanted = named
    .map((name) => ({ ...name, twin: twinOf(name) }))
    .filter(({ usedAs, twin }) => twin || usedAs === 'include');
  const files = new WrittenFiles(planned);
  const updated = replaceIslands(wanted.length ? findWrittenFiles(app.root, side, legacyHelpers) : [], {
    angular: await loadAngularCompiler(side),
    files,
    app: { ...templateAppOf(app), twinOf },
    parts: wanted,
  });
  return { updated, changes: files.changes };
}
