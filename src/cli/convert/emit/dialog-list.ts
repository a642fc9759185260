// Lists the dialogs that AngularJS code opens in the Angular side's entry.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { AngularSide } from '../../setup/angular-side.js';
import { addStatements } from '../../setup/module-edits.js';
import { quoted } from '../../syntax/names.js';
import { parseScript } from '../../syntax/script.js';
import type { Call, Script } from '../../syntax/script.js';
import { keyOf } from '../../syntax/tree.js';
import { dottedNameOf } from '../../syntax/variables.js';
import { UserError } from '../../user-error.js';
import type { FileChange } from '../../workspace/changes.js';
import { appendTo, insert } from '../../workspace/edits.js';
import type { Insertion } from '../../workspace/edits.js';
import { requestFor } from '../../workspace/paths.js';
import { readTextFile } from '../../workspace/text-file.js';
import type { Twin } from '../libraries/twin.js';
import { addOption } from './service-list.js';

const provider = 'provideDialogScreens';

function addProvider(script: Script, call: Call, code: string): Insertion[] {
  const [options] = call.arguments;
  const given = options?.type === 'ObjectExpression' && options.properties.find((one) => keyOf(one) === 'providers');
  if (!given || given.type !== 'ObjectProperty') {
    // What a spread or a variable gives would be overwritten.
    if (options && (options.type !== 'ObjectExpression' || options.properties.some((one) => !keyOf(one))))
      throw new UserError(`add the dialogs to ${script.file}`, "its 'providers' cannot be found", 'Write that key out');
    return addOption(script, call, `providers: [${code}]`);
  }
  const { value, shorthand } = given;
  if (value.type === 'ArrayExpression') return appendTo(script.text, value, [code]);
  return [
    { at: value.start ?? 0, text: `${shorthand ? 'providers: ' : ''}[...` },
    { at: value.end ?? 0, text: `, ${code}]` },
  ];
}

export function listDialogs({ entry }: AngularSide, twins: Twin[]): FileChange[] {
  if (!existsSync(entry)) return [];
  const script = parseScript(entry, readTextFile(entry));
  const callOf = (name: string): Call | undefined => script.calls.find(({ callee }) => dottedNameOf(callee) === name);
  const table = callOf(provider)?.arguments[0];
  const listed = table?.type === 'ObjectExpression' ? table.properties.map(keyOf) : [];
  const rows = [...new Set(twins)]
    .filter(({ className }) => !listed.includes(className))
    .map(({ className, from }) => {
      const request = requestFor(path.dirname(entry), from).replace(/\.ts$/, '');
      return `${className}: () => import(${quoted(request)})`;
    });
  if (!rows.length) return [];
  const changeBy = (insertions: Insertion[]): FileChange[] => [
    { file: entry, before: script, text: insert(script.text, insertions) },
  ];
  if (table?.type === 'ObjectExpression') return changeBy(appendTo(script.text, table, rows));
  const call = callOf('angularSide');
  if (!call || table) {
    const cause = call ? `it gives no object to ${provider}()` : 'it does not call angularSide()';
    throw new UserError(`add the dialogs to ${entry}`, cause, 'Write that call as the manual shows it');
  }
  return changeBy([
    ...addStatements(script, call, [`import { ${provider} } from 'borderpost/bootstrap';`]),
    ...addProvider(script, call, `${provider}({\n${rows.map((row) => `  ${row},\n`).join('')}})`),
  ]);
}
