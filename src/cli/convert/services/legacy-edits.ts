// All that changes in the AngularJS code when services move.
import type { Node } from '@babel/types';
import { groupBy } from '../../group-by.js';
import type { App } from '../../model/app.js';
import { scriptOf, textOf } from '../../syntax/script.js';
import type { Script } from '../../syntax/script.js';
import { contains } from '../../syntax/variables.js';
import type { FileChange } from '../../workspace/changes.js';
import { applyEdits } from '../../workspace/edits.js';
import type { Edit } from '../../workspace/edits.js';
import { deadStatements, onlyDeclares } from '../analyse/dead-code.js';
import type { ScriptInsertions } from '../emit/angular-wait.js';
import type { ServiceDraft } from '../emit/service-draft.js';
import { standInFor, withoutStatement } from '../emit/service-stand-in.js';
import { changeOf } from '../emit/state-edit.js';
import { asEdit } from '../update/written-module.js';

export interface LegacyEdits {
  changes: FileChange[];
  /** Whether this code is still there afterwards. */
  isLeft(code: Node): boolean;
}

/** Two statements that go may both claim the blank line between them. */
function withoutOverlaps(edits: Edit[]): Edit[] {
  let reached = 0;
  return [...edits]
    .sort((a, b) => a.start - b.start || a.end - b.end)
    .map((edit) => {
      const start = edit.text || edit.end <= reached ? edit.start : Math.max(edit.start, reached);
      reached = Math.max(reached, edit.end);
      return { ...edit, start };
    });
}

/** Other code may count on what an import loads, as on the global `angular`. Such an import loses only its name. */
function withoutUse(app: App, statement: Node): Edit {
  if (statement.type !== 'ImportDeclaration' || onlyDeclares(app, scriptOf(statement), statement.source.value))
    return withoutStatement(statement);
  return { start: statement.start ?? 0, end: statement.end ?? 0, text: `import ${textOf(statement.source)};` };
}

export function editLegacyCode(app: App, moved: ServiceDraft[], additions: ScriptInsertions[]): LegacyEdits {
  const edits = new Map<Script, Edit[]>();
  const add = (script: Script, more: Edit[]): unknown => edits.set(script, [...(edits.get(script) ?? []), ...more]);
  for (const { source } of moved) add(scriptOf(source.call), standInFor(app, source));
  for (const { script, insertions } of additions) add(script, insertions.map(asEdit));
  const settings = moved.flatMap((draft) => draft.settings?.shape.roots ?? []);
  const replaced = [...moved.map(({ source }) => source.recipe as Node), ...settings];
  const dead = [...groupBy(replaced, scriptOf).values()].flatMap((gone) => deadStatements(app, gone));
  for (const statement of [...settings, ...dead]) add(scriptOf(statement), [withoutUse(app, statement)]);
  return {
    changes: [...edits]
      .filter(([, list]) => list.length)
      .map(([script, list]) => changeOf(app, script, applyEdits(script.text, withoutOverlaps(list)))),
    isLeft: (code) => ![...replaced, ...dead].some((one) => scriptOf(one) === scriptOf(code) && contains(one, code)),
  };
}
