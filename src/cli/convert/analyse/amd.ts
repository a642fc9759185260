// The modules that a function of `define()` or `require([…])` is given.
import path from 'node:path';
import type { Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { perApp } from '../../model/per-app.js';
import { bindingOf } from '../../syntax/scope.js';
import type { Binding } from '../../syntax/scope.js';
import { dottedNameOf, isCall, placed } from '../../syntax/variables.js';
import { elementsOf, isPage } from '../read/markup.js';

/** The request that a parameter of such a function stands for. `require` itself is one. */
export function amdRequestOf({ scope, parameter, declaration }: Binding): string | undefined {
  if (parameter === undefined || declaration.type !== 'Identifier') return undefined;
  const [, call] = placed(scope);
  const callee = isCall(call) && dottedNameOf(call.callee);
  if (!isCall(call) || !callee || !/^(window\.)?(define|require(js)?)$/.test(callee)) return undefined;
  const list = call.arguments.find((argument) => argument.type === 'ArrayExpression');
  if (!list) return callee.endsWith('define') && parameter === 0 ? 'require' : undefined;
  const request = list.elements[parameter];
  return request?.type === 'StringLiteral' && !/^(exports|module)$/.test(request.value) ? request.value : undefined;
}

/** The global `require`, or the one that `define()` hands out. */
export function isRequire(node: Node): boolean {
  if (node.type !== 'Identifier') return false;
  const binding = bindingOf(node);
  return binding ? amdRequestOf(binding) === 'require' : node.name === 'require';
}

/** Whether the page loads modules with RequireJS, as against a bundler that reads `define()`. */
export const runsRequireJs = perApp(
  (app: App): boolean =>
    app.scripts.some(({ calls }) =>
      calls.some(({ callee }) => /^require(js)?\.config$/.test(dottedNameOf(callee) ?? '')),
    ) ||
    app.templates
      .filter(isPage)
      .flatMap(elementsOf)
      .some(
        ({ name, attributes }) =>
          name === 'script' &&
          attributes.some(
            (one) => one.name === 'data-main' || (one.name === 'src' && /\brequire(\.min)?\.js/.test(one.value)),
          ),
      ),
);

const settingsOf = perApp((app) =>
  app.scripts.flatMap(({ calls, file }) =>
    calls.flatMap(({ callee, arguments: [given] }) =>
      given && /^require(js)?\.config$/.test(dottedNameOf(callee) ?? '') ? { file, settings: app.evaluate(given) } : [],
    ),
  ),
);

/** The name under which RequireJS keeps what `file` asks for. A relative one needs the `baseUrl`. */
export function moduleIdOf(app: App, file: string, request: string): string | undefined {
  if (!request.startsWith('.')) return request.includes('!.') ? undefined : request;
  const [first, second] = settingsOf(app);
  const { baseUrl, paths } = (first?.settings ?? {}) as { baseUrl?: unknown; paths?: object };
  if (!first || second || (baseUrl !== undefined && typeof baseUrl !== 'string')) return undefined;
  const base = baseUrl === undefined ? path.posix.dirname(first.file) : path.posix.join('.', baseUrl);
  const own = path.posix.relative(base, file).replace(/\.js$/, '');
  // A module that is reached through `paths` has another name, and so have those beside it.
  const isRenamed = Object.values(paths ?? {}).some(
    (target) =>
      typeof target === 'string' && `${own}/`.startsWith(`${path.posix.normalize(target).replace(/\/$/, '')}/`),
  );
  return isRenamed || own.startsWith('..') ? undefined : path.posix.join(path.posix.dirname(own), request);
}
