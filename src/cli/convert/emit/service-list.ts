// Adds services to the Angular side's list, and that list to its entry.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { AngularSide } from '../../setup/angular-side.js';
import { addStatements } from '../../setup/module-edits.js';
import { claimName, isIdentifierName, quoted } from '../../syntax/names.js';
import { bindingsIn } from '../../syntax/scope.js';
import { parseScript } from '../../syntax/script.js';
import type { Call, Script } from '../../syntax/script.js';
import { keyOf } from '../../syntax/tree.js';
import { dottedNameOf } from '../../syntax/variables.js';
import { UserError } from '../../user-error.js';
import type { FileChange } from '../../workspace/changes.js';
import { appendTo, insert } from '../../workspace/edits.js';
import type { Insertion } from '../../workspace/edits.js';
import { readTextFile } from '../../workspace/text-file.js';
import { readServiceList, serviceListFileOf } from '../read/moved-services.js';
import type { TokenImport } from '../read/moved-services.js';
import { formatCode } from './format.js';
import { Imports } from './imports.js';

const heading =
  "// The services that AngularJS gets from Angular, by their old names. 'borderpost migrate' adds to this file and keeps your edits.\n";

async function listWith(side: AngularSide, moved: ReadonlyMap<string, TokenImport>): Promise<FileChange> {
  const file = serviceListFileOf(side);
  const { script, table } = readServiceList(side) ?? {};
  const imports = new Imports(file);
  const taken = new Set(script ? bindingsIn(script.ast.program).keys() : []);
  const entries = [...moved].map(([service, { name, from }]) => {
    const local = claimName(taken, name);
    imports.add(local === name ? name : `${name} as ${local}`, from);
    return service === local ? local : `${isIdentifierName(service) ? service : quoted(service)}: ${local}`;
  });
  if (!script) {
    imports.add('shareServices', 'borderpost/angular');
    const code = `${heading}${imports}\nexport const movedServices = shareServices({\n${entries.join(',\n')}\n});`;
    return { file, text: await formatCode(code, file) };
  }
  if (!table) throw new UserError(`add to ${file}`, 'it gives no object to shareServices()', 'Put that call back');
  const statements = (await formatCode(String(imports), file)).trimEnd().split('\n');
  const insertions = [...addStatements(script, table, statements), ...appendTo(script.text, table, entries)];
  return { file, before: script, text: insert(script.text, insertions) };
}

/** Adds `key: value` to the options of a call, whatever form they have. */
export function addOption(script: Script, call: Call, option: string): Insertion[] {
  const [options] = call.arguments;
  if (options?.type === 'ObjectExpression') return appendTo(script.text, options, [option]);
  return [
    { at: options?.start ?? (call.end ?? 0) - 1, text: options ? '{ ...' : '{ ' },
    { at: options?.end ?? (call.end ?? 0) - 1, text: `${options ? ', ' : ''}${option} }` },
  ];
}

function entryWithList({ entry }: AngularSide, list: string): FileChange[] {
  if (!existsSync(entry)) return [];
  const script = parseScript(entry, readTextFile(entry));
  const call = script.calls.find(({ callee }) => dottedNameOf(callee) === 'angularSide');
  const options = call?.arguments[0];
  if (options?.type === 'ObjectExpression' && options.properties.some((one) => keyOf(one) === 'services')) return [];
  if (!call)
    throw new UserError(`add the services to ${entry}`, 'it does not call angularSide()', 'Call it by that name');
  const given = addOption(script, call, 'services: movedServices');
  const statement = `import { movedServices } from './${path.basename(list, '.ts')}';`;
  return [
    { file: entry, before: script, text: insert(script.text, [...addStatements(script, call, [statement]), ...given]) },
  ];
}

export async function listServices(side: AngularSide, moved: ReadonlyMap<string, TokenImport>): Promise<FileChange[]> {
  return moved.size ? [await listWith(side, moved), ...entryWithList(side, serviceListFileOf(side))] : [];
}
