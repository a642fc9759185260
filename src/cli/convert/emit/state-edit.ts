// Adds `screen` to a view's declaration, and takes the legacy keys out of it.
import path from 'node:path';
import type { Node, ObjectExpression } from '@babel/types';
import { appendTo, indentUnit, lineStart } from '../../workspace/edits.js';
import type { Insertion } from '../../workspace/edits.js';
import { quoteOf } from '../../setup/module-edits.js';
import type { App, State, View } from '../../model/app.js';
import { parseCode, scriptOf, textOf } from '../../syntax/script.js';
import type { Script } from '../../syntax/script.js';
import type { FileChange } from '../../workspace/changes.js';
import { encodeText } from '../../workspace/text-file.js';
import { keyOf, parentOf } from '../../syntax/tree.js';
import { contains } from '../../syntax/variables.js';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { groupBy } from '../../group-by.js';
import { perApp } from '../../model/per-app.js';
import { isIdentifierName, quoted } from '../../syntax/names.js';
import { legacyViewKeys } from '../read/view.js';

/** The `'name'` in `views: { main: 'name' }`, which is short for `{ component: 'name' }`. */
function shorthandOf({ keys }: View): Node | undefined {
  const node = keys.get('component')?.node;
  const property = node && parentOf(node);
  const holder = property?.type === 'ObjectProperty' ? parentOf(parentOf(property) as Node) : undefined;
  return holder && keyOf(holder) === 'views' ? node : undefined;
}

/** The piece of source that an edit of the view changes. */
export const declarationOf = (view: View): Node | undefined => shorthandOf(view) ?? view.node;

export function obstacleToEditing(view: View): Diagnostic | undefined {
  const node = declarationOf(view);
  // An edit cannot be written into JSON as it would be into code.
  if (!node || scriptOf(node).file.endsWith('.json')) return diagnose('view-not-literal', view);
  const table = view.screen ? undefined : view.keys.get('screen');
  const isOwnTable = table?.node.type === 'ObjectExpression' && contains(node, table.node);
  return table && !isOwnTable ? diagnose('view-shared', table) : undefined;
}

const viewsByDeclaration = perApp((app) =>
  groupBy(
    app.states.flatMap((state) => state.views.map((view) => ({ state, view }))),
    ({ view }) => declarationOf(view),
  ),
);

/** All the views that come from the view's piece of source, itself among them. */
export const sharersOf = (app: App, view: View): { state: State; view: View }[] =>
  viewsByDeclaration(app).get(declarationOf(view)) ?? [];

/** Throws a `UserError` if the new text does not parse, or cannot be saved in the file's encoding. */
export function changeOf(app: App, script: Script, text: string): FileChange {
  // An inline script's page is no program.
  if (!/\.html?$/i.test(script.file)) parseCode(script.file, text);
  encodeText(text, script.format);
  return { file: path.join(app.root, script.file), before: script, text };
}

/** `screen` is the source text of one screen, or of one for each state's name. */
export function addScreen(view: View, screen: string | Map<string, string>): Insertion[] {
  const node = declarationOf(view) as Node;
  const { text } = scriptOf(node);
  const styled = (code: string): string =>
    quoteOf(text) === '"' && !code.includes('\\') ? code.replaceAll("'", '"') : code;
  const rows = [...(typeof screen === 'string' ? [] : screen)].map(([name, code]) =>
    styled(`${isIdentifierName(name) ? name : quoted(name)}: ${code}`),
  );
  const table = view.keys.get('screen')?.node;
  if (table?.type === 'ObjectExpression' && contains(node, table)) return appendTo(text, table, rows);
  const isOnLines = node.type === 'ObjectExpression' && /^\{[ \t]*\r?\n/.test(textOf(node));
  const list = isOnLines ? `${rows.map((row) => `\n${indentUnit(text)}${row}`).join(',')}\n` : ` ${rows.join(', ')} `;
  const entry = `screen: ${typeof screen === 'string' ? styled(screen) : `{${list}}`}`;
  if (node.type === 'ObjectExpression') return appendTo(text, node, [entry]);
  return [
    { at: node.start ?? 0, text: '{ component: ' },
    { at: node.end ?? 0, text: `, ${entry} }` },
  ];
}

interface Span {
  start: number;
  end: number;
}

/** A property with its comma, and with its lines if it has them to itself. */
function spanOf(property: Node, text: string): Span {
  const start = property.start ?? 0;
  const end = (property.end ?? 0) + (/^\s*,/.exec(text.slice(property.end ?? 0))?.[0].length ?? 0);
  const restOfLine = /^[ \t]*\r?\n/.exec(text.slice(end))?.[0];
  const startsLine = !text.slice(lineStart(text, start), start).trim();
  if (startsLine && restOfLine) return { start: lineStart(text, start), end: end + restOfLine.length };
  return { start, end: end + (/^[ \t]*/.exec(text.slice(end))?.[0].length ?? 0) };
}

/** What to cut so that only the screen is left, or why that cannot be done. */
export function legacySpans(view: View): Span[] | Diagnostic {
  const obstacle = obstacleToEditing(view);
  if (obstacle) return obstacle;
  const { properties } = view.node as ObjectExpression;
  const { text } = scriptOf(view.node as Node);
  const legacy = properties.filter((property) => legacyViewKeys.includes(keyOf(property) ?? ''));
  const foreign = legacyViewKeys.find(
    (key) => view.keys.has(key) && !legacy.some((property) => keyOf(property) === key),
  );
  if (foreign) return diagnose('legacy-key-outside-view', view.keys.get(foreign) ?? view, foreign);
  const spans = legacy.map((property) => spanOf(property, text));
  const [last, lastKept] = [properties.at(-1), properties.filter((property) => !legacy.includes(property)).at(-1)];
  // A list with no comma at its end keeps that form.
  const comma =
    last !== lastKept && !/^\s*,/.test(text.slice(last?.end ?? 0)) && /^\s*,/.exec(text.slice(lastKept?.end ?? 0));
  const commaEnd = (lastKept?.end ?? 0) + (comma ? comma[0].length : 0);
  return comma ? [...spans, { start: commaEnd - 1, end: commaEnd }] : spans;
}
