// The app's own ES modules, as far as a screen imports from them.
import path from 'node:path';
import type { Node } from '@babel/types';
import type { App } from '../../scan/model.js';
import type { Script } from '../../source/script.js';
import { keyOf, walk } from '../../source/tree.js';
import { isFunctionNode } from '../../source/scope.js';
import { perApp } from '../per-app.js';

const withoutEnding = (file: string): string => file.replace(/(\/index)?(\.[cm]?[jt]sx?)?$/, '');

const scriptsByPath = perApp((app) => new Map(app.scripts.map((script) => [withoutEnding(script.file), script])));

/** The script that a request names: by its path, or by a bundler's alias for a folder, as in `Docker/models/image`. */
export function scriptRequested(app: App, from: Script, request: string): Script | undefined {
  const scripts = scriptsByPath(app);
  if (request.startsWith('.'))
    return scripts.get(withoutEnding(path.posix.join(path.posix.dirname(from.file), request)));
  const tail = withoutEnding(request)
    .replace(/^[@~]\/?/, '')
    .toLowerCase();
  const matches = [...scripts].filter(([file]) => tail.includes('/') && `/${file.toLowerCase()}`.endsWith(`/${tail}`));
  return matches.length === 1 ? matches[0]?.[1] : undefined;
}

export const requestsIn = ({ ast }: Script): string[] =>
  ast.program.body.flatMap((node) =>
    'source' in node && node.source && !('importKind' in node && node.importKind === 'type') ? node.source.value : [],
  );

/** Whether loading the module changes or keeps something: it has a top-level variable, or it registers with AngularJS. */
function hasState({ ast }: Script): boolean {
  let found = false;
  walk(ast.program, (node: Node) => {
    const isShared =
      node.type === 'VariableDeclaration' &&
      node.declarations.some(
        ({ init }) => !init || (/^(New|Array|Object)Expression$/.test(init.type) && isEmpty(init)),
      );
    found ||=
      isShared ||
      (node.type === 'VariableDeclaration' && node.kind === 'let') ||
      (node.type === 'CallExpression' && keyOf(node.callee) === 'module');
    return !isFunctionNode(node);
  });
  return found;
}

/** An empty collection at the top of a module is there to be filled. */
const isEmpty = (node: Node): boolean =>
  node.type === 'NewExpression' ||
  ('elements' in node ? !node.elements.length : 'properties' in node && !node.properties.length);

/** Why a bundle of its own cannot hold a second copy of the module, if it cannot. */
export function obstacleToCopying(app: App, script: Script, seen = new Set<Script>()): string | undefined {
  if (seen.has(script)) return undefined;
  seen.add(script);
  if (hasState(script)) return `${script.file} keeps data or registers with AngularJS`;
  for (const request of requestsIn(script)) {
    const target = scriptRequested(app, script, request);
    const isForeign =
      request === 'angular' || /\.(html|s?css|less)$/.test(request) || (!!target && !request.startsWith('.'));
    const obstacle = isForeign
      ? `${script.file} imports '${request}', which only the app's own build can give it`
      : target && obstacleToCopying(app, target, seen);
    if (obstacle) return obstacle;
  }
  return undefined;
}
