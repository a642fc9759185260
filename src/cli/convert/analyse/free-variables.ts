// What the controller uses from around it: imports, which the screen repeats, and helpers, which it copies.

import type { ImportDeclaration, Node } from '@babel/types';
import type { App } from '../../model/app.js';
import { bindingOf, isFunctionNode, scopeAround } from '../../syntax/scope.js';
import type { Binding } from '../../syntax/scope.js';
import { scriptOf, textOf } from '../../syntax/script.js';
import { closest, parentOf, unwrap } from '../../syntax/tree.js';
import { reporterInto } from '../../diagnostics/reporter.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { findAdaptations } from './adaptations.js';
import type { Adaptations } from './adaptations.js';
import { isRequire } from './amd.js';
import { isModule } from './es-modules.js';
import { LoadedModules } from './loaded-modules.js';
import { dialogsOpenedIn } from './opened-dialogs.js';
import type { OpenedDialogs } from './opened-dialogs.js';
import type { TwinLookup } from '../libraries/twin.js';
import { checkRequest, findMovedRequests, resolveRequest } from './requests.js';
import type { MovedRequest } from './requests.js';
import type { ControllerShape } from '../read/controller-shape.js';
import {
  accessOn,
  contains,
  dottedNameOf,
  isAssigned,
  isCall,
  isChanged,
  isConstant,
  isMemberAccess,
  placed,
  usesOf,
  variablesIn,
} from '../../syntax/variables.js';
import { typeDeclaredAround, typeNamesIn } from '../../syntax/type-names.js';
import { givenConstantOf } from '../read/given-constants.js';
import { quoted } from '../../syntax/names.js';

export interface FreeImport {
  name: string;
  /** The export's name as written, `default`, `*` for the whole module, or `module` for what `require()` gives. */
  imported: string;
  /** A package, or an absolute path. */
  from: string;
  isType: boolean;
}

export interface FreeVariables {
  imports: FreeImport[];
  /** The variables that stand for a literal or a global, as `$` may for `window.jQuery`, or with a `key` for one of its properties. */
  globals: { name: string; path: string; key?: string }[];
  /** The declarations that the screen's file repeats. */
  code: Node[];
  /** The variables among those that change after they are made. */
  state: Binding[];
  /** The names that all these take. */
  names: Set<string>;
  /** The folders that the imported modules reach by an alias, which a bundle of its own has to be told. */
  aliases: Map<string, string>;
  /** For the repeated declarations. */
  adaptations: Adaptations;
  /** The paths in those and in the controller. */
  requests: Map<Node, MovedRequest>;
  /** The dialogs that those and the controller open. */
  dialogs: OpenedDialogs;
  blockers: Diagnostic[];
}

/** The module that a declaration imports, also by TypeScript's `import x = require('x')`. */
function requestOf(declaration: Node): string | undefined {
  if (declaration.type.startsWith('Import')) return (parentOf(declaration) as ImportDeclaration).source.value;
  const reference = declaration.type === 'TSImportEqualsDeclaration' ? declaration.moduleReference : undefined;
  return reference?.type === 'TSExternalModuleReference' ? reference.expression.value : undefined;
}

function isNamespace(binding: Binding): boolean {
  const { type } = binding.declaration;
  // A namespace cannot be called.
  return type === 'TSImportEqualsDeclaration'
    ? usesOf(binding).every((use) => accessOn(use))
    : type === 'ImportNamespaceSpecifier';
}

/** The statements beside a helper that complete it: `Helper.$inject = …`, `Helper.prototype.x = …`. */
export function additionsTo(binding: Binding): Node[] {
  return usesOf(binding).flatMap((use) => {
    let target = accessOn(use);
    while (target && accessOn(target)) target = accessOn(target);
    const statement = target && isAssigned(target) ? parentOf(parentOf(target) as Node) : undefined;
    return statement?.type === 'ExpressionStatement' && scopeAround(statement) === binding.scope ? [statement] : [];
  });
}

/** The global that a wrapping function's parameter stands for: `(function ($) { … })(jQuery)`. */
function globalGivenTo({ scope, parameter = 0 }: Binding): string | undefined {
  const [outer, call] = placed(scope);
  if (!isCall(call) || call.callee !== outer) return undefined;
  const argument = call.arguments[parameter];
  let start = argument && unwrap(argument);
  while (start && isMemberAccess(start)) start = start.object;
  if (start?.type === 'ThisExpression' && argument) return textOf(argument).replace('this', 'window');
  return !argument ? 'undefined' : start?.type === 'Identifier' && !bindingOf(start) ? textOf(argument) : undefined;
}

/** `var angular = require('angular')`, where the window has the same. */
function isAngularItself(declaration: Node): boolean {
  if (declaration.type !== 'VariableDeclarator' || dottedNameOf(declaration.id) !== 'angular') return false;
  return !!declaration.init && isCall(declaration.init) && isRequire(declaration.init.callee);
}

/** Whether it is at the top of a plain script, and another script uses a global of its name. */
export function isGlobalOfOthers(app: App, { name, scope }: Binding): boolean {
  if (scope.type !== 'Program' || isModule(scriptOf(scope))) return false;
  const others = app.scripts.filter(({ ast, text }) => ast.program !== scope && text.includes(name));
  return others.some(({ ast }) =>
    variablesIn([ast.program])
      .get(undefined)
      ?.some((use) => use.name === name),
  );
}

export function findFreeVariables(
  app: App,
  shape: ControllerShape,
  sharesBundle: boolean,
  twinOf?: TwinLookup,
): FreeVariables {
  const freeVariables: Omit<FreeVariables, 'adaptations' | 'requests'> = {
    dialogs: { opened: [], ties: [] },
    imports: [],
    globals: [],
    code: [],
    state: [],
    names: new Set(),
    aliases: new Map(),
    blockers: [],
  };
  const block = reporterInto(freeVariables.blockers);
  const requestContext = { app, sharesBundle, aliases: freeVariables.aliases, block };
  const modules = new LoadedModules(requestContext, freeVariables);
  const code: Node[] = [...shape.roots];
  const copied: Binding[] = [];
  const seen = new Set<unknown>([
    shape.ownName,
    ...shape.parameters.map(({ binding }) => binding),
    ...(shape.linking?.variables ?? []),
  ]);
  const isInside = (node: Node): boolean => code.some((root) => contains(root, node));

  function addImport(binding: Binding, use: Node, isType: boolean): void {
    const { name, declaration } = binding;
    const request = requestOf(declaration) as string;
    // AngularJS puts itself on the window, and a second copy of it would be another framework.
    if (request === 'angular' && declaration.type !== 'ImportSpecifier')
      return void (name === 'angular' || isType || freeVariables.globals.push({ name, path: 'angular' }));
    const key = declaration.type === 'ImportSpecifier' ? textOf(declaration.imported) : undefined;
    if (request === 'angular' && !isType) return void freeVariables.globals.push({ name, path: 'angular', key });
    if (!isType && modules.takeMarkup(binding, request)) return;
    if (!isType) checkRequest(requestContext, use, request, name);
    freeVariables.imports.push({
      name,
      imported: key ?? (isNamespace(binding) ? '*' : 'default'),
      from: resolveRequest(app, use, request),
      isType,
    });
  }

  function add(binding: Binding, use: Node): void {
    const { name, declaration } = binding;
    freeVariables.names.add(name);
    if (requestOf(declaration)) return addImport(binding, use, false);
    const given = shape.linking && givenConstantOf(shape.linking.code.directive, binding);
    if (given !== undefined) {
      freeVariables.globals.push({ name, path: typeof given === 'string' ? quoted(given) : String(given) });
    } else if (binding.parameter !== undefined) {
      if (modules.takeParameter(binding, use)) return;
      const global = globalGivenTo(binding);
      if (!global) block('variable-of-wrapper', use, name);
      else if (global.replace(/^window\./, '') !== name) freeVariables.globals.push({ name, path: global });
    } else if (/^TS(Module|ImportEquals)/.test(declaration.type)) {
      block('variable-is-namespace', use, name);
    } else if (!isAngularItself(declaration)) {
      copied.push(binding);
      code.push(declaration, ...additionsTo(binding).filter((statement) => !isInside(statement)));
    }
  }

  // `code` grows as helpers are found, and each is searched in its turn.
  for (const root of code) {
    const { opened, ties } = dialogsOpenedIn(app, [root], twinOf);
    freeVariables.dialogs.opened.push(...opened);
    freeVariables.dialogs.ties.push(...ties);
    // A dialog's twin takes its template and its controller along.
    const replaced = opened.flatMap((one) => one.replaced);
    for (const [binding, uses] of variablesIn([root])) {
      const use = uses.find((one) => !replaced.some((node) => contains(node, one)));
      if (!binding || !use || seen.has(binding) || (isInside(binding.scope) && binding.scope.type !== 'Program'))
        continue;
      seen.add(binding);
      add(binding, use);
    }
  }
  for (const root of code) {
    for (const name of typeNamesIn(root)) {
      const binding = bindingOf(name);
      const declaration = binding ? undefined : typeDeclaredAround(name);
      if (seen.has(binding ?? declaration)) continue;
      seen.add(binding ?? declaration);
      if (binding && requestOf(binding.declaration)) addImport(binding, name, true);
      else if (declaration && !isInside(declaration)) code.push(declaration);
    }
  }

  for (const binding of copied) {
    const { name, declaration } = binding;
    const value = declaration.type === 'VariableDeclarator' && declaration.init ? unwrap(declaration.init) : undefined;
    const isShared =
      usesOf(binding).some((use) => !isInside(use)) ||
      !!closest(declaration, (node): node is Node => node.type === 'ExportNamedDeclaration');
    const isState =
      !isConstant(binding) ||
      usesOf(binding).some(
        (use) => isChanged(use) && closest(use, isFunctionNode) !== closest(declaration, isFunctionNode),
      );
    const isMade =
      !!value &&
      (value.type === 'NewExpression' ||
        (isCall(value) && !/^(require|Object\.\w+)$/.test(dottedNameOf(value.callee) ?? '')));
    const isData = !!value && !isFunctionNode(value) && !value.type.endsWith('Literal');
    if ((isShared && (isState || isMade)) || ((isState || isData) && isGlobalOfOthers(app, binding)))
      block('variable-shared', declaration, name);
    if (isState) freeVariables.state.push(binding);
  }

  for (const use of shape.ownName ? (variablesIn(code.slice(shape.roots.length)).get(shape.ownName) ?? []) : []) {
    block('helper-names-controller', use);
  }

  freeVariables.code = code.slice(shape.roots.length).sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
  const adaptations = findAdaptations(app, freeVariables.code.length ? code : []);
  const requests = findMovedRequests(requestContext, code, modules.substitutesIn(code));
  return { ...freeVariables, adaptations, requests };
}
