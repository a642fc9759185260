// Everything of an app that is no screen, part or service, as the files that start an Angular app. It writes nothing.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Node } from '@babel/types';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { App, Module } from '../../model/app.js';
import type { AngularSide } from '../../setup/angular-side.js';
import { reachOf } from '../../setup/root-module.js';
import { quoted } from '../../syntax/names.js';
import { bindingsIn } from '../../syntax/scope.js';
import { parseScript } from '../../syntax/script.js';
import type { Script } from '../../syntax/script.js';
import { keyOf } from '../../syntax/tree.js';
import { dottedNameOf, isCall } from '../../syntax/variables.js';
import { slashed } from '../../workspace/paths.js';
import { readTextFile } from '../../workspace/text-file.js';
import type { Tie } from '../decide/ties.js';
import type { TwinLookup } from '../libraries/twin.js';
import { runtimeModule } from '../lower/lowering.js';
import type { TokenImport } from '../read/moved-services.js';
import { blocksOf, inStartOrder, waitsForAngular } from './blocks.js';
import { moveConfigBlocks } from './config-blocks.js';
import { entryOf, fromAngular } from './injected.js';
import type { ExitContext } from './injected.js';
import { tiesOfLibraries } from './libraries.js';
import { NewModules, dataText, joined, objectOf } from './new-module.js';
import type { Code, NewModule } from './new-module.js';
import { effectsOfScripts } from './scripts.js';
import type { ScriptEffects } from './scripts.js';
import { declareStates, routerModule } from './states.js';
import { tie } from '../decide/tie.js';

export interface StartUpContext extends ExitContext {
  side: AngularSide;
  root: Module;
  dialogs: TwinLookup;
  /** The version of AngularJS. */
  cameFrom?: string;
  /** The services that were run blocks, in their order. */
  started: TokenImport[];
  /** Services that code asks the router's injector for by name. */
  named?: string[];
}

export interface StartUp {
  modules: NewModule[];
  /** The files that export `appConfig`, and the `states` that are registered at the start. */
  config: string;
  states: string;
  effects: ScriptEffects;
  ties: Tie[];
  warnings: Diagnostic[];
}

export const readEntry = (app: App, { entry }: AngularSide): Script | undefined =>
  existsSync(entry) ? parseScript(slashed(path.relative(app.root, entry)), readTextFile(entry)) : undefined;

function exportOf(entry: Script | undefined, name: string): Code | undefined {
  const declaration = entry && bindingsIn(entry.ast.program).get(name)?.declaration;
  if (declaration?.type === 'VariableDeclarator') return declaration.init ?? undefined;
  for (const statement of entry?.ast.program.body ?? []) {
    if (statement.type !== 'ExportNamedDeclaration') continue;
    const found = statement.specifiers.find(({ exported }) => dottedNameOf(exported) === name);
    if (found?.type !== 'ExportSpecifier') continue;
    if (!statement.source) return found.local;
    const request = quoted(statement.source.value);
    return `() => import(${request}).then((module) => module.${found.local.name})`;
  }
  return undefined;
}

const isOfHybrid = (provider: Node): boolean =>
  isCall(provider) && /^provide(Translations|DialogScreens)$/.test(dottedNameOf(provider.callee) ?? '');

function translations({ tokenOf }: ExitContext, configure: TokenImport[]): Code[] {
  if (!tokenOf('$translate') && !configure.length) return [];
  const provide = { name: 'provideTranslations', from: 'borderpost/angular/translate' };
  const [first, second] = configure;
  const calls = ['(settings, parts) => {\n', configure.map((one) => [one, '(settings, parts);\n']), '}'];
  return [[provide, '(', first && !second ? first : calls, ')']];
}

/** Those that the app gives to `angularSide()`. */
function ownProviders(entry: Script | undefined): Code[] {
  const options = entry?.calls.find(({ callee }) => dottedNameOf(callee) === 'angularSide')?.arguments[0];
  const property = options?.type === 'ObjectExpression' && options.properties.find((one) => keyOf(one) === 'providers');
  if (!property || property.type !== 'ObjectProperty') return [];
  return property.value.type === 'ArrayExpression'
    ? property.value.elements.flatMap((one) => (one && !isOfHybrid(one) ? one : []))
    : [['...', property.value]];
}

export function planStartUp(context: StartUpContext): StartUp {
  const { app, side, root, cameFrom, started } = context;
  const modules = new NewModules(app, side, context.dialogs);
  const home = path.dirname(side.entry);
  const [config, states] = ['config', 'routes'].map((kind) => modules.at(home, 'app', kind, root)) as [
    NewModule,
    NewModule,
  ];
  const entry = readEntry(app, side);
  const reach = [...reachOf(app, root)];
  const hasKit = reach.some((name) => name.startsWith('borderpost'));
  const blocks = inStartOrder(
    app,
    root,
    blocksOf(app).filter((one) => one.phase === 'config' && !waitsForAngular(one)),
  );
  const found = moveConfigBlocks(context, modules, blocks);
  const lists = declareStates({ ...context, hasKit, exported: (name) => exportOf(entry, name) }, modules);
  states.statements.push([
    "/** A lazy area's states are registered when it is first entered. */\nexport const states: ",
    { name: 'type ScreenState', from: routerModule },
    ['[] = [', joined(lists.map((list) => ['...', list])), '];'],
  ]);

  const prefix = found.hashPrefix ?? (/^1\.[0-5]\./.test(cameFrom ?? '') ? '' : '!');
  const [first, second] = found.ofRouter;
  const configure = second ? ['(router) => {\n', found.ofRouter.map((one) => [one, '(router);\n']), '}'] : first;
  const routing = objectOf([
    { name: 'states', from: states.file },
    ...(found.html5Mode ? [] : ['useHash: true']),
    ...(configure ? [['config: ', configure]] : []),
  ]);
  const settings = objectOf([
    ...[...app.settings].flatMap(([key, property]) =>
      /^(angular\w*|useScreen)$/.test(key) ? [] : [entryOf(key, property)],
    ),
    ...(hasKit ? [] : ['title: false']),
    ...(found.html5Mode || !prefix ? [] : [`hashPrefix: ${quoted(prefix)}`]),
    ...(cameFrom && /^1\.[5-8]\.\d+$/.test(cameFrom) ? [`cameFrom: ${quoted(cameFrom)}`] : []),
  ]);
  const http = (name: string): TokenImport => ({ name, from: '@angular/common/http' });
  const interceptor = { name: 'bpSessionInterceptor', from: runtimeModule };
  const hasExtras = reach.some((name) => /^borderpost.extras$/.test(name));
  const extras = Object.keys(found.extras).length ? dataText(found.extras) : '';
  const providers: Code[] = [
    [
      http('provideHttpClient'),
      '(',
      app.settings.has('session') ? [http('withInterceptors'), '([', interceptor, ']), '] : [],
      http('withNoXsrfProtection'),
      '())',
    ],
    [{ name: 'provideBorderpostUiRouter', from: routerModule }, '(', routing, ', ', settings, ')'],
    ...(hasExtras ? [[{ name: 'provideBorderpostExtras', from: routerModule }, `(${extras})`]] : []),
    ...found.providers,
    ...translations(context, found.ofTranslations),
    ...ownProviders(entry),
    ...(context.named ?? []).map((name) => [
      `{ provide: ${quoted(name)}, useExisting: `,
      context.tokenOf(name) ?? [],
      ' }',
    ]),
    ...started.map((token) => [
      fromAngular('provideEnvironmentInitializer'),
      '(() => ',
      fromAngular('inject'),
      '(',
      token,
      '))',
    ]),
  ];
  config.statements.push([
    'export const appConfig: ',
    fromAngular('type ApplicationConfig'),
    ' = { providers: [',
    joined(providers),
    '] };',
  ]);

  const effects = effectsOfScripts(app);
  effects.imports = effects.imports.filter((one) => one !== side.entry);
  const ties = [
    ...modules.all.flatMap((module) => module.findTies()),
    ...found.ties,
    ...[app.settings.get('angularChecks') ?? []]
      .flat()
      .map((at) => tie('tie-provider', at, "The setting 'angularChecks'")),
    ...effects.ties,
    ...tiesOfLibraries(app),
    ...app.registrations.filter(({ kind }) => kind === 'animation').map((one) => tie('tie-animation', one, one.name)),
    ...app.unresolved
      .filter(({ kind }) => /^(file|state|registration)$/.test(kind))
      .map((gap) => tie('tie-unknown', gap, gap.state ?? gap.kind, gap.message)),
  ];
  return { modules: modules.all, config: config.file, states: states.file, effects, ties, warnings: found.warnings };
}
