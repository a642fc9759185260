// The ways of declaring a state: ui-router's own, and those of its common add-ons.
import { Unknown } from '../data.js';
import { callWithUnknowns } from '../evaluate/functions.js';
import { itemsOf, read } from '../evaluate/members.js';
import { concatenate } from '../evaluate/operators.js';
import { awaited } from '../evaluate/promises.js';
import { Closure, isRecord, List, Thing } from '../evaluate/values.js';
import type { Behaviour, CallSite, Slot, Value } from '../evaluate/values.js';
import { applyConvention } from './convention.js';
import type { StartUp } from './start-up.js';

export function copyOf(value: Value, { env }: CallSite): Thing {
  const copy = new Thing(isRecord(value) ? value.literal : undefined);
  // A class gives its states methods, and `Object.create` gives them keys, through prototypes.
  const layers: Thing[] = [];
  for (let layer = value instanceof Thing ? value : undefined; layer; layer = layer.proto) layers.unshift(layer);
  for (const layer of layers) {
    copy.partial ||= layer.partial;
    for (const key of layer.props.keys()) if (key !== 'constructor') copy.props.set(key, { ...read(value, key, env) });
  }
  return copy;
}

export function declareState(
  app: StartUp,
  site: CallSite,
  given: Slot | undefined,
  givenName?: Slot,
  border = false,
): void {
  const nameSlot = givenName ?? read(given?.value, 'name', site.env);
  const name = nameSlot.value;
  if (typeof name !== 'string') {
    const { text } = new Unknown(nameSlot.node ?? given?.node ?? site.node);
    const where = (isRecord(given?.value) && given.value.literal) || site.node;
    return app.gaps.add('state', where, `The name of a state could not be worked out from ${text}.`);
  }
  const declaration = copyOf(given?.value, site);
  applyConvention(declaration, name, app.records.convention, site);
  // The router writes the name into the object, which is how a child that has it as its parent finds the name.
  if (givenName && isRecord(given?.value) && given.value.find('name')?.value !== name)
    given.value.props.set('name', { ...givenName });
  const conditional = app.machine.doubt > 0 || !!given?.maybe;
  app.records.states.push({ name, nameSlot, declaration, call: site.node, conditional, border });
}

export function declareAll(app: StartUp, site: CallSite, states: Value): undefined {
  for (const state of itemsOf(states)) declareState(app, site, state);
}

/** `state(name, declaration)` or `state(declaration)`. */
export function callState(app: StartUp, site: CallSite): Value {
  const [first, second] = site.args;
  if (second) declareState(app, site, second, first);
  else declareState(app, site, first);
  return app.machine.outside('$stateProvider');
}

/** ui-router.stateHelper: a child's name gets its parent's before it, unless the names are to be kept. */
function declareNested(app: StartUp, site: CallSite, state: Slot | undefined, parent?: Value): void {
  const { env } = site;
  env.machine.step();
  const options = site.args[1]?.value;
  const keepsNames = isRecord(options) ? read(options, 'keepOriginalNames', env).value : options;
  const own = read(state?.value, 'name', env);
  const prefix = parent ?? read(state?.value, 'parent', env).value;
  const prefixName = isRecord(prefix) ? read(prefix, 'name', env).value : prefix;
  const name = prefixName && !keepsNames ? concatenate(concatenate(prefixName, '.'), own.value) : own.value;
  const declaration = copyOf(state?.value, site);
  if (parent) declaration.with('parent', parent);
  declaration.props.delete('children');
  declareState(app, site, { ...state, value: declaration }, { ...own, value: name });
  if (typeof name !== 'string') return;
  for (const child of itemsOf(read(state?.value, 'children', env).value)) declareNested(app, site, child, name);
}

/** A `lazyLoad` may answer with `{ states }`, which the router then registers. */
export function followLazyLoads(app: StartUp): void {
  const { machine, records } = app;
  const followed = new Set<Value>();
  for (const { declaration } of records.states) {
    const load = declaration.find('lazyLoad')?.value;
    // States that load more states without end have to stop somewhere.
    if (!(load instanceof Closure) || followed.has(load) || followed.size > 5000) continue;
    followed.add(load);
    const site = { node: load.code, env: load.env, self: undefined, args: [] };
    machine.task(load.code, () => {
      const states = read(awaited(callWithUnknowns(load, site)), 'states', load.env).value;
      if (states instanceof List) declareAll(app, site, states);
    });
    app.settle();
  }
}

function describeUrlRules({ machine, records }: StartUp): void {
  const rule =
    (kind: 'otherwise' | 'initial' | 'when'): Behaviour =>
    ({ args, node: call, self }) => {
      const [from, to] = kind === 'when' ? args : [undefined, args[0]];
      if (to) records.urlRules.push({ kind, from, to, call });
      return self;
    };
  const owners = '$urlRouterProvider $urlRouter $urlServiceProvider.rules $urlService.rules';
  machine.describe(owners, { otherwise: rule('otherwise'), initial: rule('initial'), when: rule('when') });
}

export function describeRouter(app: StartUp): void {
  const { machine } = app;
  machine.describe('$stateProvider', { state: (site) => callState(app, site), decorator: ({ self }) => self });
  machine.describe('$stateRegistry', {
    register: (site) => {
      const [given] = site.args;
      // The router makes an instance of a class that it is given.
      const state =
        given?.value instanceof Thing && !isRecord(given.value)
          ? { ...given, value: app.injector.instantiate(given.value) }
          : given;
      declareState(app, site, state);
      return state?.value;
    },
  });
  machine.describe('stateHelperProvider', {
    'state setNestedState': (site) => (declareNested(app, site, site.args[0]), site.self),
  });
  machine.describe('$futureStateProvider', {
    futureState: ({ node }) =>
      void app.gaps.add('state', node, "ui-router-extras makes this state's declaration while the app runs."),
  });
  machine.describe('package:@uirouter/angular-hybrid.UIRouterUpgradeModule package:@uirouter/angular.UIRouterModule', {
    'forRoot forChild': (site) =>
      declareAll(app, site, site.args[0] && read(site.args[0].value, 'states', site.env).value),
  });
  machine.alias('$stateRegistryProvider', '$stateRegistry');
  for (const router of ['$uiRouter', '$uiRouterProvider']) {
    const services = {
      stateRegistry: '$stateRegistry',
      stateProvider: '$stateProvider',
      urlService: '$urlService',
      urlRouter: '$urlRouter',
    };
    for (const [member, service] of Object.entries(services)) machine.alias(`${router}.${member}`, service);
  }
  describeUrlRules(app);
}
