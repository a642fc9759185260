// Whether the bundler will find what generated code asks for. TypeScript follows no `require()`.
import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Node } from '@babel/types';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { AngularSide } from '../../setup/angular-side.js';
import { bindingOf } from '../../syntax/scope.js';
import { keyOf } from '../../syntax/tree.js';
import { readManifest } from '../../workspace/project.js';
import { placeInCode } from './subject.js';
import type { Subject } from './subject.js';
import type { ParsedModule } from './syntax.js';

interface Request {
  node: Node;
  /** With no loader before it and no query after it. */
  target: string;
  /** The bundler takes in a folder's files, to choose among at run time. */
  isFolder: boolean;
  hasLoader: boolean;
}

const isRequire = (node: Node): boolean => node.type === 'Identifier' && node.name === 'require' && !bindingOf(node);

/** The argument that names a module or a file. */
function argumentOf(node: Node): Node | undefined {
  if (node.type === 'ImportDeclaration') return node.importKind === 'type' ? undefined : node.source;
  if (node.type !== 'CallExpression') return undefined;
  const { callee } = node;
  const isOfRequire =
    callee.type === 'MemberExpression' && isRequire(callee.object) && /^(resolve|context)$/.test(keyOf(callee) ?? '');
  return callee.type === 'Import' || isRequire(callee) || isOfRequire ? node.arguments[0] : undefined;
}

/** The text that an expression starts with, as in `'./pages/' + name`. */
function startOf(node: Node): string | undefined {
  if (node.type === 'BinaryExpression') return startOf(node.left);
  if (node.type === 'TemplateLiteral') return node.quasis[0]?.value.cooked ?? undefined;
  return node.type === 'StringLiteral' ? node.value : undefined;
}

function requestIn(holder: Node): Request[] {
  const node = argumentOf(holder);
  const start = node && startOf(node);
  if (!node || !start) return [];
  const isWhole = node.type === 'StringLiteral' || (node.type === 'TemplateLiteral' && !node.expressions.length);
  const request = start.slice(start.lastIndexOf('!') + 1).replace(/\?.*/, '');
  const isContext = holder.type === 'CallExpression' && keyOf(holder.callee) === 'context';
  const target = isWhole ? request : request.slice(0, request.lastIndexOf('/') + 1);
  return target ? [{ node, target, isFolder: isContext || !isWhole, hasLoader: start.includes('!') }] : [];
}

const endings = ['', '.ts', '.js', '.json', '.tsx', '.jsx', '.mjs', '.cjs', '.d.ts'];

function statsOf(file: string): ReturnType<typeof statSync> {
  return existsSync(file) ? statSync(file) : undefined;
}

function fileFor(base: string, isNew: (file: string) => boolean): string | undefined {
  const bases = [base, path.join(base, 'index'), path.join(base, 'package')];
  return bases
    .flatMap((one) => endings.map((ending) => one + ending))
    .find((file) => isNew(file) || statsOf(file)?.isFile());
}

function hasPackage(folder: string, name: string): boolean {
  if (existsSync(path.join(folder, 'node_modules', name))) return true;
  try {
    if (readManifest(folder)?.packages[name]) return true;
  } catch {
    // A manifest that cannot be read lists nothing.
  }
  return path.dirname(folder) !== folder && hasPackage(path.dirname(folder), name);
}

/** What the Angular side has, whatever its manifest says yet. */
const provided = /^(@angular\/|(borderpost|angular|rxjs)(\/|$))/;

export function checkRequests(
  subject: Subject,
  module: ParsedModule,
  side: AngularSide,
  isNew: (file: string) => boolean,
): void {
  const folder = path.dirname(subject.files.component);
  for (const { node, target, isFolder, hasLoader } of module.nodes.flatMap(requestIn)) {
    // The last name of a path is the part that moving the code leaves alone.
    const place = () => placeInCode(subject, path.posix.basename(target), 0);
    if (!/^\.\.?(\/|$)/.test(target)) {
      const name = /^(@[^/]+\/)?[^/]*/.exec(target)?.[0] as string;
      // In the app's own bundle, the request works as it did before.
      if (!side.sharesBundle && !provided.test(target) && !hasPackage(folder, name))
        subject.warnings.push(diagnose('package-not-found', placeInCode(subject, module.text, node.start ?? 0), name));
      continue;
    }
    const base = path.resolve(folder, target);
    const file = isFolder ? statsOf(base)?.isDirectory() && base : fileFor(base, isNew);
    if (!file) subject.blockers.push(diagnose('path-not-found', place(), target));
    else if (
      !side.sharesBundle &&
      (hasLoader || (!isFolder && !/\.([cm]?js|ts|json|html?|png|jpe?g|gif|webp|svg)$/.test(file)))
    )
      subject.blockers.push(diagnose('path-needs-loader', place(), path.basename(file)));
  }
}
