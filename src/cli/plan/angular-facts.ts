// The Angular side may lie outside the scanned folder, so its files are read here and not taken from the scan.
import { statSync } from 'node:fs';
import path from 'node:path';
import { isCallExpression, isIdentifier, isObjectProperty, isVariableDeclarator } from '@babel/types';
import { nodesIn } from '../model/calls.js';
import { slashed } from '../workspace/paths.js';
import { angularSideOf } from '../convert/assess.js';
import type { App, State } from '../model/app.js';
import { parseScript, placeOf, textOf } from '../syntax/script.js';
import type { Script } from '../syntax/script.js';
import { readTextFile } from '../workspace/text-file.js';
import { keyOf } from '../syntax/tree.js';
import { UnreadableFile } from '../workspace/unreadable-file.js';
import type { Remark, Use } from './model.js';

/** The script that `from` imports as `request`. One that does not parse is named by the scan or the build. */
function imported(root: string, from: string, request: string): Script | undefined {
  const base = path.resolve(root, path.dirname(from), request.replace(/\.[jt]s$/, ''));
  const file = [`${base}.ts`, `${base}.js`].find((each) => statSync(each, { throwIfNoEntry: false })?.isFile());
  try {
    return file ? parseScript(slashed(path.relative(root, file)), readTextFile(file)) : undefined;
  } catch (error) {
    if (error instanceof UnreadableFile) return undefined;
    throw error;
  }
}

/** The file behind `export const Name = () => import('…')` or `export { Name } from '…'` in the entry of a bundle of its own. */
function exportedAs(app: App, name: string): Script | undefined {
  const { entry } = angularSideOf(app).side;
  for (const node of imported(app.root, entry, entry)?.ast.program.body ?? []) {
    if (node.type !== 'ExportNamedDeclaration') continue;
    const [loader] = nodesIn(node, isVariableDeclarator);
    if (loader && isIdentifier(loader.id, { name })) {
      const request = nodesIn(loader, isCallExpression).find(({ callee }) => callee.type === 'Import')?.arguments[0];
      return request?.type === 'StringLiteral' ? imported(app.root, entry, request.value) : undefined;
    }
    if (!node.source) continue;
    const isIt = node.specifiers.some(({ exported }) => exported.type === 'Identifier' && exported.name === name);
    if (isIt) return imported(app.root, entry, node.source.value);
  }
  return undefined;
}

function islandsOf(root: string, screen: Script): Remark[] {
  return screen.ast.program.body.flatMap((node) => {
    const isIslands = node.type === 'ImportDeclaration' && /\.islands(\.[jt]s)?$/.test(node.source.value);
    const script = isIslands ? imported(root, screen.file, node.source.value) : undefined;
    return (script ? nodesIn(script.ast.program, isObjectProperty) : []).map((island): Remark => {
      const tag = /<[\w-]+/.exec(textOf(island.value))?.[0];
      const what = tag ? `, from its ${tag}> down` : '';
      return { ...placeOf(island), text: `AngularJS runs the island '${keyOf(island)}'${what}.` };
    });
  });
}

/** The Angular screens of a state, and the islands that they have today. */
export function angularFactsOf(app: App, { lazy, views }: State): { uses: Use[]; islands: Remark[] } {
  const screens = [
    ...lazy
      .filter(({ key }) => key === 'screen')
      .map(({ file, request }) => ({ name: request, script: imported(app.root, file, request) })),
    ...views.flatMap(({ screen }) =>
      typeof screen?.value === 'string' ? { name: screen.value, script: exportedAs(app, screen.value) } : [],
    ),
  ];
  return {
    uses: screens.map(({ name, script }) => ({
      kind: 'Angular screen',
      name: script?.file ?? name,
      place: script && { file: script.file, line: 1 },
    })),
    islands: screens.flatMap(({ script }) => (script ? islandsOf(app.root, script) : [])),
  };
}
