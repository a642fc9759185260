// The paths in moved code, which have to find their files from another folder.
import path from 'node:path';
import type { Node } from '@babel/types';
import type { Reporter } from '../../diagnostics/reporter.js';
import type { App } from '../../model/app.js';
import { scriptOf } from '../../syntax/script.js';
import { keyOf, parentOf, unwrap, walk } from '../../syntax/tree.js';
import { isCall, isMemberAccess } from '../../syntax/variables.js';
import { isRequire } from './amd.js';
import { needsLoader, obstacleToCopying, scriptRequested } from './es-modules.js';

export interface RequestContext {
  app: App;
  sharesBundle: boolean;
  /** Takes the aliases that a bundle of its own needs. */
  aliases: Map<string, string>;
  block: Reporter;
}

/**
 * Every path of moved code goes through here. It gives a package's name as it is, and a file as an absolute path.
 * With `asWritten`, a relative path is not completed to the script that it names.
 */
export function resolveRequest(app: App, at: Node, request: string, asWritten = false): string {
  const script = scriptOf(at);
  const isRelative = request.startsWith('.');
  const target = isRelative && asWritten ? undefined : scriptRequested(app, script, request);
  if (target) return path.join(app.root, asWritten ? target.file.replace(/\.tsx?$/, '') : target.file);
  return isRelative ? path.join(app.root, path.dirname(script.file), request) : request;
}

/** Blocks what a bundle of its own cannot load. `name` is what the message calls it. */
export function checkRequest(
  { app, sharesBundle, aliases, block }: RequestContext,
  at: Node,
  request: string,
  name: string,
): void {
  if (sharesBundle) return;
  const target = scriptRequested(app, scriptOf(at), request);
  const obstacle = target && obstacleToCopying(app, target, aliases);
  if (obstacle) block('import-not-copyable', at, name, obstacle);
  if (needsLoader(request)) block('import-needs-loader', at, name);
}

const isModuleUrl = (node: Node | undefined): boolean =>
  !!node && isMemberAccess(node) && node.object.type === 'MetaProperty';

/** The arguments that a bundler reads as paths. */
function requestsAt(node: Node): Node[] {
  if (node.type === 'TSImportType') return [node.argument];
  if (node.type === 'NewExpression') return isModuleUrl(node.arguments[1]) ? node.arguments.slice(0, 1) : [];
  if (!isCall(node)) return [];
  const { callee } = node;
  const start = isMemberAccess(callee) ? callee.object : callee;
  const isOfRequire = isRequire(start) && /^(resolve\w*|context|ensure|include|)$/.test(keyOf(callee) ?? '');
  const [first] = isOfRequire || callee.type === 'Import' || start.type === 'MetaProperty' ? node.arguments : [];
  return first?.type === 'ArrayExpression' ? first.elements.flatMap((one) => one ?? []) : first ? [first] : [];
}

/** The literal text that a path starts with, for each value that it may have. */
function startsOf(expression: Node): Node[] {
  const node = unwrap(expression);
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(startsOf);
  if (node.type === 'BinaryExpression') return startsOf(node.left);
  return node.type === 'TemplateLiteral' ? node.quasis.slice(0, 1) : [node];
}

export type MovedRequest = MovedPath | Substitute;

/** A `require()` that gives way to other code. */
export interface Substitute {
  code: string;
}

/** A request in code, as in `raw-loader!./help.html`. */
interface MovedPath {
  loaders: string;
  /** Absolute. Where the code adds the rest, it may be a folder or the start of a name. */
  target: string;
}

/** By the string, or the first part of the template literal, that has to change. */
export function findMovedRequests(
  context: RequestContext,
  code: readonly Node[],
  substitutes: Map<Node, Substitute>,
): Map<Node, MovedRequest> {
  const { app, sharesBundle, block } = context;
  const found = new Map<Node, MovedRequest>(substitutes);
  for (const root of code) {
    walk(root, (node) => {
      if (substitutes.has(node)) return false;
      if (isCall(node) && substitutes.has(node.callee)) return;
      for (const request of requestsAt(node)) {
        for (const start of startsOf(request)) {
          const text =
            start.type === 'StringLiteral' ? start.value : start.type === 'TemplateElement' && start.value.cooked;
          if (!text) {
            block('path-computed', start);
            continue;
          }
          const cut = text.lastIndexOf('!') + 1;
          // A URL needs no dot to be relative.
          const isBareUrl = node.type === 'NewExpression' && !/^([a-z]+:|[/.])/i.test(text);
          const written = isBareUrl ? `./${text}` : text.slice(cut);
          const isWhole = start.type === 'TemplateElement' ? start.tail : parentOf(start)?.type !== 'BinaryExpression';
          if (!isWhole && !sharesBundle && written.startsWith('.')) block('path-computed', start);
          else if (isCall(node)) checkRequest(context, start, text, text);
          const target = resolveRequest(app, start, written, true);
          if (target !== written) found.set(start, { loaders: text.slice(0, cut), target });
        }
      }
    });
  }
  return found;
}
