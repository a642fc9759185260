// Collects all that the Angular app's files import, and finds what in it still leads to AngularJS.
import { statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { Node } from '@babel/types';
import { bindingsIn } from '../../syntax/scope.js';
import { parseScript, textOf } from '../../syntax/script.js';
import type { Script } from '../../syntax/script.js';
import { keyOf, parentOf, unwrap, walk } from '../../syntax/tree.js';
import { dottedNameOf, isCall, isMemberAccess, variablesIn } from '../../syntax/variables.js';
import type { Edit } from '../../workspace/edits.js';
import { isScriptFile } from '../../workspace/find-files.js';
import { slashed } from '../../workspace/paths.js';
import { readTextFile } from '../../workspace/text-file.js';
import { isRequire } from '../analyse/amd.js';
import { isModule } from '../analyse/es-modules.js';
import { noTypes } from '../check/no-types.js';
import type { Tie } from '../decide/ties.js';
import { runtimeModule } from '../lower/lowering.js';
import type { TokenImport } from '../read/moved-services.js';
import { WrittenSide } from '../ties/written.js';
import type { ExitContext } from './injected.js';
import { isOfAngularJs, legacyScriptsOf } from './scripts.js';
import { tie } from '../decide/tie.js';

export interface GatheredScript {
  script: Script;
  /** Where it names another file. `isImport` is false for a template or a style sheet. */
  requests: { node: Node; target: string; isImport: boolean }[];
  /** Where it asks AngularJS for a service that Angular has. */
  lookUps: { call: Node; token: TokenImport; isInjected: boolean }[];
  edits: Edit[];
}

export interface Gathered {
  /** By absolute path. A file that is no script has no entry of its own. */
  files: Map<string, GatheredScript | undefined>;
  packages: Set<string>;
  /** The services that code asks the router's injector for. */
  named: Set<string>;
  ties: Tie[];
}

const ofRouter = /^(@uirouter\/angularjs|angular-ui-router)$/;

/** A token that Angular has is put in place, and ui-router's shared names are taken from its core. */
export const lastingTies = (ties: Tie[]): Tie[] =>
  ties.filter(({ code, name }) => code !== 'tie-token' && !(code === 'tie-import' && ofRouter.test(name)));

export const packageOf = (request: string): string =>
  request
    .split('/')
    .slice(0, request.startsWith('@') ? 2 : 1)
    .join('/');

export function resolveFile(wanted: string): string | undefined {
  const stems = [wanted, path.join(wanted, 'index')];
  const candidates = [
    wanted,
    wanted.replace(/\.js$/, '.ts'),
    ...stems.flatMap((stem) => ['.ts', '.js', '.d.ts', '.json'].map((end) => stem + end)),
  ];
  return candidates.find((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
}

/** The string that a node names a file or a package with. */
function requestsAt(node: Node): Node[] {
  if (/^(Import|Export\w+)Declaration$/.test(node.type)) return 'source' in node && node.source ? [node.source] : [];
  if (node.type === 'TSImportType') return [node.argument];
  if (isCall(node)) return node.callee.type === 'Import' || isRequire(node.callee) ? node.arguments.slice(0, 1) : [];
  if (node.type !== 'ObjectProperty' || !/^(templateUrl|styleUrls?)$/.test(keyOf(node) ?? '')) return [];
  const holder = parentOf(parentOf(node) as Node) as Node;
  if (!isCall(holder) || dottedNameOf(holder.callee) !== 'Component') return [];
  return node.value.type === 'ArrayExpression' ? node.value.elements.flatMap((one) => one ?? []) : [node.value];
}

/** The converter excuses an import whose package is not installed yet. The workspace has the types of these. */
function withoutExcuse({ ast }: Script, statement: Node): Edit[] {
  const end = statement.start ?? 0;
  const above = ast.comments?.find((comment) => comment.end === end - 1 && comment.value.includes(noTypes));
  return above ? [{ start: above.start ?? 0, end, text: '' }] : [];
}

class Gatherer {
  readonly found: Gathered = { files: new Map(), packages: new Set(), named: new Set(), ties: [] };
  /** The names that the scripts which stay behind put on the window. */
  private readonly lostGlobals: Set<string>;

  constructor(private readonly context: ExitContext) {
    const plain = [...legacyScriptsOf(context.app)].filter((script) => !isModule(script));
    this.lostGlobals = new Set(plain.flatMap(({ ast }) => [...bindingsIn(ast.program).keys()]));
  }

  add(file: string): void {
    const { files, ties } = this.found;
    if (files.has(file)) return;
    if (!isScriptFile(file)) return void files.set(file, undefined);
    const script = parseScript(slashed(path.relative(this.context.app.root, file)), readTextFile(file));
    const gathered: GatheredScript = { script, requests: [], lookUps: [], edits: [] };
    files.set(file, gathered);
    walk(script.ast.program, (node) => {
      for (const request of requestsAt(node)) this.readRequest(file, gathered, node, request);
      if (isCall(node)) this.readCall(gathered, node);
    });
    for (const use of variablesIn([script.ast.program]).get(undefined) ?? [])
      if (this.lostGlobals.has(use.name)) ties.push(tie('tie-script', use, use.name));
  }

  private readRequest(file: string, gathered: GatheredScript, holder: Node, node: Node): void {
    const { ties, packages } = this.found;
    const literal = unwrap(node);
    if (literal.type !== 'StringLiteral') return void ties.push(tie('tie-file', node, textOf(node)));
    const request = literal.value;
    const isImport = holder.type !== 'ObjectProperty';
    const replace = (text: string): unknown =>
      gathered.edits.push({ start: node.start ?? 0, end: node.end ?? 0, text });
    const specifiers = holder.type === 'ImportDeclaration' ? holder.specifiers : [];
    const names = specifiers.map((one) => (one.type === 'ImportSpecifier' ? textOf(one.imported) : 'default'));
    if (/^(borderpost|@uirouter)\//.test(request)) gathered.edits.push(...withoutExcuse(gathered.script, holder));
    if (!isImport || request.startsWith('.')) {
      const target = resolveFile(path.resolve(path.dirname(file), request));
      if (!target || (isImport && !isScriptFile(target) && !target.endsWith('.json')))
        return void ties.push(tie('tie-file', node, request));
      gathered.requests.push({ node, target, isImport });
      this.add(target);
    } else if (request === runtimeModule) {
      replace(`'${runtimeModule}/core'`);
    } else if (
      ofRouter.test(request) &&
      names.length &&
      !names.some((name) => /^(default$|Ng1|StateProvider$|UrlRouterProvider$)/.test(name))
    ) {
      replace("'@uirouter/core'");
    } else if (request === 'angular' && 'importKind' in holder && holder.importKind === 'type') {
      packages.add('@types/angular');
    } else if (/^borderpost\/(angular|bootstrap)\b/.test(request) || /^@uirouter\/(?!angularjs)/.test(request)) {
      packages.add(request.startsWith('borderpost') ? request : packageOf(request));
    } else if (isOfAngularJs(request) || request.startsWith('@angular/upgrade'))
      ties.push(tie('tie-import', node, request));
    else if (request.includes('!') || isBuiltin(request)) ties.push(tie('tie-file', node, request));
    else packages.add(packageOf(request));
  }

  private readCall(gathered: GatheredScript, call: Extract<Node, { arguments: unknown; callee: unknown }>): void {
    const { app, tokenOf } = this.context;
    const [given] = call.arguments;
    const name = given?.type === 'StringLiteral' ? given.value : undefined;
    const called = dottedNameOf(call.callee);
    const token = name === undefined ? undefined : tokenOf(name);
    if (token && (called === 'injectLegacy' || called === 'legacyToken'))
      gathered.lookUps.push({ call, token, isInjected: called === 'injectLegacy' });
    const owner = isMemberAccess(call.callee) && keyOf(call.callee) === 'get' ? unwrap(call.callee.object) : undefined;
    if (!name || !owner || !isCall(owner) || keyOf(owner.callee) !== 'injector') return;
    const isResolve =
      /^\$(stateParams|transition\$|state\$)$/.test(name) ||
      app.states.some(({ resolves }) => resolves.some((one) => one.name === name));
    if (token && !isResolve) this.found.named.add(name);
    else if (!isResolve) this.found.ties.push(tie('tie-service', call, name));
  }
}

export function gather(context: ExitContext, roots: string[]): Gathered {
  const gatherer = new Gatherer(context);
  for (const root of roots) gatherer.add(root);
  const { found } = gatherer;
  // A look-up's token may be in a file that nothing has imported yet.
  for (const gathered of found.files.values())
    for (const { token } of gathered?.lookUps ?? [])
      if (path.isAbsolute(token.from)) gatherer.add(resolveFile(token.from) ?? token.from);
  const scripts = [...found.files.keys()].filter(isScriptFile);
  return { ...found, ties: [...found.ties, ...lastingTies(new WrittenSide(context.app).tiesIn(scripts))] };
}
