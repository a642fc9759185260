// The app's own ES modules, as far as a screen imports from them.
import path from 'node:path';
import type { Node } from '@babel/types';
import { usesImports } from '../../setup/module-edits.js';
import type { App } from '../../model/app.js';

import type { Script } from '../../syntax/script.js';
import { closest, keyOf, walk } from '../../syntax/tree.js';
import { bindingsIn, isFunctionNode } from '../../syntax/scope.js';
import { perApp } from '../../model/per-app.js';
import { dottedNameOf, isConstant } from '../../syntax/variables.js';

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

/** Whether its top-level names are its own, as in an ES module or one of CommonJS. AMD's `require` takes a list. */
export const isModule = (script: Script): boolean =>
  usesImports(script) ||
  script.calls.some(
    (call) =>
      dottedNameOf(call.callee) === 'require' &&
      call.arguments[0]?.type === 'StringLiteral' &&
      !closest(call, isFunctionNode),
  );

const requiredIn = ({ calls }: Script): string[] =>
  calls.flatMap(({ callee, arguments: [request] }) =>
    request?.type === 'StringLiteral' && dottedNameOf(callee) === 'require' ? request.value : [],
  );

const importedIn = ({ ast }: Script): string[] =>
  ast.program.body.flatMap((node) => {
    if ('importKind' in node && node.importKind === 'type') return [];
    const reference = node.type === 'TSImportEqualsDeclaration' ? node.moduleReference : undefined;
    if (reference?.type === 'TSExternalModuleReference') return reference.expression.value;
    return 'source' in node && node.source ? node.source.value : [];
  });

/** An empty collection at the top of a module is there to be filled. */
const isEmpty = (node: Node): boolean =>
  node.type === 'NewExpression' ||
  ('elements' in node ? !node.elements.length : 'properties' in node && !node.properties.length);

/** Whether the module keeps data in a top-level variable, or registers with AngularJS as it loads. */
function hasState({ ast, calls }: Script): boolean {
  const factory = calls.find(({ callee }) => dottedNameOf(callee) === 'define')?.arguments.find(isFunctionNode);
  const program = factory ?? ast.program;
  let found = [...bindingsIn(program).values()].some((binding) => {
    const { declaration } = binding;
    return (
      declaration.type === 'VariableDeclarator' &&
      (!declaration.init || isEmpty(declaration.init) || !isConstant(binding))
    );
  });
  walk(program, (node) => {
    found ||= node.type === 'CallExpression' && keyOf(node.callee) === 'module';
    return node === program || !isFunctionNode(node);
  });
  return found;
}

/** Why a bundle of its own cannot hold a second copy of the module, if it cannot. It notes the aliases that it needs. */
export function obstacleToCopying(app: App, start: Script, aliases: Map<string, string>): string | undefined {
  const scripts = new Set([start]);
  for (const script of scripts) {
    if (hasState(script)) return `${script.file} keeps data or registers with AngularJS`;
    if (script.ast.program.body.some(({ type }) => type === 'TSExportAssignment')) {
      return `${script.file} has TypeScript's 'export =', which an ES module lacks`;
    }
    for (const request of [...importedIn(script), ...requiredIn(script)]) {
      if (needsLoader(request)) return `${script.file} imports '${request}' through a loader of the app's own build`;
      const target = scriptRequested(app, script, request);
      if (!target) continue;
      scripts.add(target);
      if (request.startsWith('.')) continue;
      const [alias = '', ...rest] = withoutEnding(request).split('/');
      aliases.set(alias, path.join(app.root, ...withoutEnding(target.file).split('/').slice(0, -rest.length)));
    }
  }
  return undefined;
}

export const needsLoader = (request: string): boolean => /\.(html|s?css|less|svg|png|jpe?g|gif|webp)$|!/.test(request);
