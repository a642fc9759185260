// What AngularJS's modules and providers do with what an app gives them.
import { entriesOf } from '../evaluate/members.js';
import { asString, isRecord, List, Native, Opaque, TemplateRef, Thing } from '../evaluate/values.js';
import type { Behaviour, CallSite, Value } from '../evaluate/values.js';
import type { RegistrationKind } from '../app.js';
import { closureIn } from './annotations.js';
import type { StartUp } from './start-up.js';

const serviceKinds = ['service', 'factory', 'provider', 'value', 'constant', 'decorator'] as const;
const kinds = [...serviceKinds, 'controller', 'filter', 'directive', 'component', 'animation'] as const;

const registering =
  (app: StartUp, kind: RegistrationKind, module?: string): Behaviour =>
  ({ args: [first, second], node: call, env, self }) => {
    if (typeof first?.value === 'string') {
      if (second) app.register({ kind, name: first.value, module, recipe: second, call });
    } else if (isRecord(first?.value)) {
      for (const [name, recipe] of entriesOf(first.value, env)) app.register({ kind, name, module, recipe, call });
    } else app.gaps.add('registration', call, `The name of this ${kind} could not be worked out.`);
    return self;
  };

function createModule(app: StartUp, name: string | undefined): Thing {
  const module = new Thing().with('name', name ?? new Opaque()).with('requires', new List());
  const add = (method: string, behaviour: Behaviour): Thing =>
    module.with(method, new Native((site) => (behaviour(site), module)));
  for (const kind of kinds) add(kind, registering(app, kind, name));
  for (const phase of ['config', 'run'] as const)
    add(phase, (site) => void (site.args[0] && app.addBlock(phase, site.args[0], site)));
  return add('info', () => undefined);
}

/** A call that can only be a module's, on something that could not be followed to one. */
export function callOnPresumedModule(app: StartUp, method: string | undefined, site: CallSite): Value {
  const [first, second] = site.args;
  const isBlock = (method === 'config' || method === 'run') && site.args.length === 1 && !!closureIn(first?.value);
  const isRecipe = method === 'component' ? isRecord(second?.value) : !!closureIn(second?.value);
  const isNamed = typeof first?.value === 'string' && kinds.some((kind) => kind === method) && isRecipe;
  if (!isBlock && !isNamed) return undefined;
  const register = createModule(app, undefined).find(method ?? '')?.value;
  return register instanceof Native ? register.run(site) : undefined;
}

function describeModules(app: StartUp): void {
  const modules = new Map<string | undefined, Thing>();
  app.machine.describe('angular', {
    module: (site) => {
      const [first, requires, config] = site.args;
      const name = asString(first?.value);
      const module = modules.get(name) ?? createModule(app, name);
      modules.set(name, module);
      if (requires && name !== undefined) {
        app.records.modules.push({ name, requires, call: site.node });
        module.with('requires', requires.value);
      }
      if (config) app.addBlock('config', config, site);
      return module;
    },
  });
  app.machine.describe('angularAMD', { 'route bootstrap': ({ args }) => args[0]?.value });
}

function describeProviders(app: StartUp): void {
  const { machine, records } = app;
  for (const kind of serviceKinds) machine.describe('$provide', { [kind]: registering(app, kind) });
  machine.describe('$controllerProvider', { register: registering(app, 'controller') });
  machine.describe('$filterProvider', { register: registering(app, 'filter') });
  machine.describe('$compileProvider', {
    directive: registering(app, 'directive'),
    component: registering(app, 'component'),
  });
  machine.describe('$httpProvider.interceptors', {
    'push unshift': ({ args }) =>
      void records.blocks.push(...args.map((recipe) => ({ role: '$http interceptor', recipe }))),
  });
  for (const side of ['start', 'end'] as const) {
    machine.describe('$interpolateProvider', {
      [`${side}Symbol`]: ({ args, self }) => (
        (records.symbols[side] = asString(args[0]?.value) || records.symbols[side]),
        self
      ),
    });
  }
  machine.describe('$routeProvider', { when: ({ node, self }) => (records.ngRoutes.push(node), self) });
}

function describeServices({ machine, records, injector }: StartUp): void {
  const byUrl: Behaviour = ({ args: [url] }) =>
    typeof url?.value === 'string' ? new TemplateRef({ url: url.value }) : new Opaque();
  machine.describe('$injector', {
    get: ({ args: [name] }) => (typeof name?.value === 'string' ? injector.get(name.value) : new Opaque()),
    invoke: ({ args }) => injector.invoke(args[0]?.value, args[1]?.value),
    instantiate: ({ args }) => injector.instantiate(args[0]?.value),
  });
  machine.describe('$templateCache', {
    put: ({ args: [url, text] }) =>
      void (typeof url?.value === 'string' && text && records.cachedTemplates.set(url.value, text)),
    get: byUrl,
  });
  machine.describe('', { '$templateRequest $templateFactory.fromUrl': byUrl });
  machine.describe('', { '$sce.trustAsResourceUrl ngInject': ({ args }) => args[0]?.value });
}

export function describeAngular(app: StartUp): void {
  describeModules(app);
  describeProviders(app);
  describeServices(app);
}
