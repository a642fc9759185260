// Sorts the statements of the config blocks by the provider that each one sets up, and moves those that still count.
import type { Node } from '@babel/types';
import { groupBy } from '../../group-by.js';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { isDataRecord } from '../../model/data.js';
import type { DataRecord } from '../../model/data.js';
import { claimName, quoted } from '../../syntax/names.js';
import { bindingsIn } from '../../syntax/scope.js';
import type { Binding } from '../../syntax/scope.js';
import { scriptOf } from '../../syntax/script.js';
import { keyOf } from '../../syntax/tree.js';
import { accessOn, contains, isCall, placed, variablesIn } from '../../syntax/variables.js';
import { additionsTo } from '../analyse/free-variables.js';
import type { Tie } from '../decide/ties.js';
import { runtimeModule } from '../lower/lowering.js';
import type { TokenImport } from '../read/moved-services.js';
import type { Block } from './blocks.js';
import { adaptUrlRule, nameInterceptors, nameTranslationHelpers } from './config-calls.js';
import { fromAngular, injectedAs, serviceCode } from './injected.js';
import type { ExitContext } from './injected.js';
import { isKnown } from './new-module.js';
import type { Code, NewModule, NewModules } from './new-module.js';
import { tie } from '../decide/tie.js';

export interface Configuration {
  /** Functions that take the router. */
  ofRouter: TokenImport[];
  providers: TokenImport[];
  ofTranslations: TokenImport[];
  html5Mode: boolean;
  hashPrefix?: string;
  extras: DataRecord;
  ties: Tie[];
  warnings: Diagnostic[];
}

const routerParts = new Map([
  ['$uiRouterProvider', ''],
  ['$stateRegistryProvider', '.stateRegistry'],
  ['$transitionsProvider', '.transitionService'],
  ['$urlMatcherFactoryProvider', '.urlMatcherFactory'],
  ['$urlRouterProvider', '.urlRouter'],
  ['$urlServiceProvider', '.urlService'],
]);

/** The services that `provideSettings()` takes, by their providers. */
const settable = new Map([
  ...[
    '$anchorScroll',
    '$cookies',
    '$http',
    '$log',
    '$q',
    '$resource',
    '$uibModal',
    '$localStorage',
    '$sessionStorage',
    'localStorageService',
  ].map((name) => [`${name}Provider`, name] as const),
  ['$sceDelegateProvider', '$sce'],
]);

/** The parameters that `provideTranslations()` gives, by the providers that they were. */
const ofTranslations = new Map([
  ['$translateProvider', 'settings'],
  ['$translatePartialLoaderProvider', 'parts'],
]);

/** What tunes only AngularJS's own work, or has been read already. */
const spent =
  /^(\$compileProvider\.(debugInfo|commentDirectives|cssClassDirectives|preAssignBindings|strictComponentBindings)Enabled|\$ocLazyLoadProvider\.config|\$animateProvider\.\w+|\$stateProvider\.state|borderpostProvider\.configure)$/;

class BlockReader {
  private readonly statements: Node[];
  /** The statements that make each of the block's own variables. */
  private readonly makers = new Map<Binding, Node[]>();

  constructor(
    private readonly context: ExitContext,
    fn: Extract<Node, { params: unknown; body: unknown }>,
    private readonly found: Configuration,
  ) {
    this.statements = fn.body.type === 'BlockStatement' ? fn.body.body : [fn.body];
    for (const binding of [
      ...bindingsIn(fn).values(),
      ...(fn.body.type === 'BlockStatement' ? bindingsIn(fn.body).values() : []),
    ]) {
      const own = this.statements.filter((one) => /Declaration$/.test(one.type) && contains(one, binding.declaration));
      if (own.length) this.makers.set(binding, [...own, ...additionsTo(binding)]);
    }
  }

  /** The statements with all that they need, in their order. */
  withNeeds(statements: Node[]): Node[] {
    const all = new Set(statements);
    for (const statement of all)
      for (const binding of variablesIn([statement]).keys())
        for (const maker of (binding && this.makers.get(binding)) ?? []) all.add(maker);
    return this.statements.filter((one) => all.has(one));
  }

  injectedIn(statements: Node[]): { name: string; binding: Binding; uses: Node[] }[] {
    return [...variablesIn(statements)].flatMap(([binding, uses]) => {
      const name = binding && injectedAs(this.context.app, binding);
      return name && !statements.some((one) => contains(one, binding.scope)) ? { name, binding, uses } : [];
    });
  }

  get locals(): Binding[] {
    return [...this.makers.keys()];
  }

  /** The statements that move, by their provider. The router's all come under `$uiRouterProvider`. */
  sort(): Map<string | undefined, Node[]> {
    const makers = new Set([...this.makers.values()].flat());
    const acts = (statement: Node): boolean =>
      this.injectedIn([statement]).some(({ name, uses }) => name.endsWith('Provider') && uses.some(isSetting));
    const steps = this.statements.filter(
      (one) => one.type !== 'EmptyStatement' && (!makers.has(one) || (one.type === 'VariableDeclaration' && acts(one))),
    );
    return groupBy(steps, (statement) => this.homeOf(statement));
  }

  private homeOf(statement: Node): string | undefined {
    const { app } = this.context;
    const code = this.withNeeds([statement]);
    const holds = ({ call }: { call: Node }): boolean => code.some((one) => contains(one, call));
    const providers = this.injectedIn(code).filter(({ name }) => /Provider$|^\$(provide|injector)$/.test(name));
    const declares = app.states.some((state) => !state.border && holds(state));
    const homes = new Set<string>();
    for (const { name, uses } of providers) {
      if (routerParts.has(name) && uses.every((use) => !isCall(placed(use)[1]))) {
        if (!declares || app.urlRules.some(holds)) homes.add('$uiRouterProvider');
      } else if (settable.has(name)) homes.add(name);
      else if (ofTranslations.has(name) && this.context.tokenOf('$translate')) homes.add('$translateProvider');
      else for (const use of uses) this.readSetting(name, use);
    }
    const [home, other] = homes;
    if (
      other ||
      (home &&
        (declares ||
          providers.some(({ name }) => !routerParts.has(name) && !settable.has(name) && !ofTranslations.has(name))))
    )
      this.found.ties.push(tie('tie-block', statement, 'config block', 'sets up several things in one statement'));
    return home ?? (providers.length || declares ? undefined : '$uiRouterProvider');
  }

  /** Follows a chain such as `$locationProvider.html5Mode(true).hashPrefix('!')`. */
  private readSetting(name: string, use: Node): void {
    const { found, context } = this;
    const access = accessOn(use);
    const call = access && placed(access)[1];
    // A helper that is handed the provider declares states, which the scan has followed.
    if (!access && name === '$stateProvider') return;
    const setting = access ? `${name}.${keyOf(access)}` : name;
    if (!call || !isCall(call)) return void found.ties.push(tie('tie-provider', use, setting));
    const value = call.arguments[0] && context.app.evaluate(call.arguments[0]);
    const mode = isDataRecord(value) ? value['enabled'] : value;
    if (setting === '$locationProvider.html5Mode' && typeof mode === 'boolean') found.html5Mode = mode;
    else if (setting === '$locationProvider.hashPrefix' && typeof value === 'string') found.hashPrefix = value;
    else if (setting === 'bpExtrasProvider.configure' && isDataRecord(value)) this.readExtras(value, call);
    else if (!spent.test(setting) && !context.app.registrations.some((one) => one.call === call))
      found.ties.push(tie('tie-provider', use, setting));
    if (accessOn(call)) this.readSetting(name, call);
  }

  private readExtras(settings: DataRecord, call: Node): void {
    for (const [key, value] of Object.entries(settings)) {
      if (key === 'prefetch') this.found.warnings.push(diagnose('prefetch-dropped', call));
      else if (/^(loadingDelay|reloadOnMissingChunk)$/.test(key) && isKnown(value)) this.found.extras[key] = value;
      else if (key !== 'convention') this.found.ties.push(tie('tie-provider', call, `The extras' setting '${key}'`));
    }
  }
}

function isSetting(use: Node): boolean {
  const access = accessOn(use);
  return !!access && (isCall(placed(access)[1]) || isSetting(access));
}

export function moveConfigBlocks(context: ExitContext, modules: NewModules, blocks: Block[]): Configuration {
  const found: Configuration = {
    ofRouter: [],
    providers: [],
    ofTranslations: [],
    html5Mode: false,
    extras: {},
    ties: [],
    warnings: [],
  };
  const files = new Map<string, NewModule>();
  const taken = new Set<string>();
  for (const { injectable } of blocks) {
    const fn = injectable.receiver;
    if (!fn || fn !== injectable.node) {
      found.ties.push(tie('tie-block', injectable, 'config block', 'is a class'));
      continue;
    }
    const reader = new BlockReader(context, fn, found);
    for (const [home, own] of reader.sort()) {
      if (!home) continue;
      const module = files.get(injectable.file) ?? modules.beside(injectable, 'setup');
      files.set(injectable.file, module);
      const statements = reader.withNeeds(own);
      const steps: Code[] = [];
      for (const { name, binding, uses } of reader.injectedIn(statements)) {
        module.provided.add(binding);
        const part = routerParts.get(name);
        if (part !== undefined || name === home || ofTranslations.has(name))
          for (const use of uses)
            module.replacements.set(
              use,
              part === undefined ? (ofTranslations.get(name) ?? 'settings') : `uiRouter${part}`,
            );
        else
          steps.push([
            `const ${binding.name} = `,
            serviceCode(context, module, name, uses, binding.declaration),
            ';\n',
          ]);
      }
      for (const binding of reader.locals)
        if (statements.some((one) => contains(one, binding.declaration))) module.provided.add(binding);
      const calls = scriptOf(fn).calls.filter((call) => statements.some((one) => contains(one, call)));
      for (const call of calls) nameInterceptors(context, module, call);
      if (calls.filter((call) => adaptUrlRule(context, module, call)).length)
        steps.push(['const angularInjector = ', fromAngular('inject'), '(', fromAngular('Injector'), ');\n']);
      const body = ['{\n', steps, statements.map((one) => [one, '\n']), '}'];
      if (home === '$translateProvider') {
        for (const call of calls) nameTranslationHelpers(context, module, call);
        const name = claimName(taken, 'configureTranslations');
        module.statements.push([`export function ${name}(settings: any, parts: any): void `, body]);
        found.ofTranslations.push({ name, from: module.file });
        continue;
      }
      const service = settable.get(home);
      const name = claimName(taken, service ? `${service.replace('$', '')}Settings` : 'configureRouter');
      const router = { name: 'type UIRouter', from: '@uirouter/core' };
      module.statements.push(
        service
          ? [
              `export const ${name} = `,
              { name: 'provideSettings', from: runtimeModule },
              `(${quoted(service)}, (settings) => `,
              body,
              ');',
            ]
          : [`export function ${name}(uiRouter: `, router, '): void ', body],
      );
      found[service ? 'providers' : 'ofRouter'].push({ name, from: module.file });
    }
  }
  return found;
}
