import { parseExpression } from '@babel/parser';
import type { Node, ObjectExpression } from '@babel/types';
import { keyOf } from '../syntax/tree.js';
import { UserError } from '../user-error.js';
import { appendTo, indentUnit, insert } from '../workspace/edits.js';
import type { Ranges } from '../workspace/packages.js';

// These edit the text and not the data, so that the file keeps its layout, and a tsconfig its comments.
function parseObject(file: string, text: string): ObjectExpression {
  try {
    const root = parseExpression(text, { errorRecovery: true });
    if (root.type === 'ObjectExpression') return root;
  } catch {
    // Reported below.
  }
  throw new UserError(`read ${file}`, 'it does not hold a JSON object', 'Correct it');
}

function valueAt(object: ObjectExpression, key: string): Node | undefined {
  const property = object.properties.filter((one) => keyOf(one) === key).at(-1);
  return property?.type === 'ObjectProperty' ? property.value : undefined;
}

const entryOf = ([key, value]: [string, unknown]): string => `${JSON.stringify(key)}: ${JSON.stringify(value)}`;

/** Adds entries to the object under `key`, which is made if it is missing. */
export function addEntries(file: string, text: string, key: string, entries: Ranges): string {
  if (!Object.keys(entries).length) return text;
  const root = parseObject(file, text);
  const table = valueAt(root, key);
  if (table?.type === 'ObjectExpression')
    return insert(text, appendTo(text, table, Object.entries(entries).map(entryOf)));
  if (table) throw new UserError(`add to ${file}`, `its '${key}' is not an object`, 'Correct it');
  return insert(text, appendTo(text, root, [`"${key}": ${JSON.stringify(entries, null, indentUnit(text))}`]));
}

/** Adds an item to the list under `key`. A list that is missing starts with `inherited`. */
export function addItem(file: string, text: string, key: string, item: string, inherited: readonly string[]): string {
  const root = parseObject(file, text);
  const list = valueAt(root, key);
  if (list?.type === 'ArrayExpression') return insert(text, appendTo(text, list, [JSON.stringify(item)]));
  if (list) throw new UserError(`add to ${file}`, `its '${key}' is not a list`, 'Correct it');
  const items = [...inherited, item].map((one) => JSON.stringify(one));
  return insert(text, appendTo(text, root, [`"${key}": [${items.join(', ')}]`]));
}
