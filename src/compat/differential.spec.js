import angular from 'angular';
import fc from 'fast-check';
import { playBoth } from './originals.fixture.js';

const permissions = ['read', 'write', 'audit', 'both'];
const roles = ['EDITOR', 'ADMIN', 'both'];
const parents = ['a', 'a.b', 'c'];
const leaves = ['a.b.x', 'a.b.y', 'a.z', 'c.x', 'd'];
const exits = ['out1', 'out2', 'out3'];

const oneOf = (values) => fc.constantFrom(...values);
const maybe = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const tableOf = (keys, arbitrary) => fc.record(Object.fromEntries(keys.map((key) => [key, arbitrary])));

const validators = {
  yes: () => () => true,
  one: () => () => 1,
  no: () => () => false,
  zero: () => () => 0,
  fulfils: ($q) => (name) => $q.when(name),
  fulfilsFalse: ($q) => () => $q.when(false),
  rejects: ($q) => (name) => $q.reject(name),
  rejectsWithReason: ($q) => () => $q.reject('audit'),
  injected: () => ['$q', 'transitionProperties', ($q, move) => (move.toState?.name === 'd' ? $q.when() : false)],
  readsMove: () => (_name, move) => move.toParams?.id === 1,
};

const name = oneOf([...permissions, ...roles, 'undefinedName']);
const names = fc.oneof(name, fc.array(name, { maxLength: 3 }));
const list = fc.oneof(names, fc.record({ fromFunction: fc.array(name, { maxLength: 3 }) }));
const exit = oneOf(exits);
const target = fc.oneof(exit, fc.record({ state: exit }), fc.record({ fromFunction: maybe(exit, 4) }));
const redirect = fc.oneof(
  target,
  fc.constant({ byName: true }),
  fc.record({ map: fc.dictionary(oneOf([...permissions, ...roles, 'default']), target, { noNullPrototype: true }) }),
);
const rule = fc.record({ only: maybe(list, 4), except: maybe(list), redirectTo: maybe(redirect, 4) });
const validator = oneOf(Object.keys(validators));
const rights = fc.record({
  permissions: tableOf(permissions, maybe(validator, 6)),
  roles: tableOf(roles, maybe(fc.oneof(validator, fc.array(name, { maxLength: 3 })), 4)),
});

/** Functions are made anew for each app, because the original annotates them in place. */
function build(value) {
  if (!value || typeof value !== 'object' || Array.isArray(value)) return angular.copy(value);
  if ('fromFunction' in value) return () => angular.copy(value.fromFunction);
  if (value.byName) return (rejected) => exits[String(rejected).length % exits.length];
  return Object.fromEntries(Object.entries(value.map ?? value).map(([key, part]) => [key, build(part)]));
}

function giveRights({ get }, given) {
  const [permissionStore, roleStore] = [get('PermPermissionStore'), get('PermRoleStore')];
  const make = (kind) => (Array.isArray(kind) ? kind : validators[kind](get('$q')));
  permissionStore.clearStore();
  roleStore.clearStore();
  for (const [key, kind] of Object.entries(given.permissions))
    if (kind) permissionStore.definePermission(key, make(kind));
  for (const [key, kind] of Object.entries(given.roles)) if (kind) roleStore.defineRole(key, make(kind));
}

function move({ get }, to, params) {
  let outcome = 'pending';
  get('$state')
    .go(to, params)
    .then(
      () => (outcome = 'entered'),
      (reason) => (outcome = typeof reason === 'string' ? reason : 'failed'),
    );
  get('$rootScope').$digest();
  return `${to}: ${outcome}, at ${get('$state').current.name}`;
}

function declareTree($stateProvider, rules, defaults = {}) {
  for (const state of [...exits, ...parents, ...leaves]) {
    $stateProvider.state(state, {
      ...(!state.includes('.') && { params: { id: 0 } }),
      ...(rules[state] && { data: { permissions: build(rules[state]) } }),
      ...defaults[state]?.(),
    });
  }
}

/** Fails on the first app where the two differ. Gives all that the original saw, to show that the apps vary. */
function compare(arbitrary, numRuns, run) {
  const seen = [];
  const property = fc.property(arbitrary, (app) => {
    const [theirs, ours] = run(app);
    const [expected, actual] = [theirs, ours].map((steps) => steps.join('\n'));
    if (expected !== actual) throw new Error(`The original:\n${expected}\nOurs:\n${actual}`);
    seen.push(...theirs);
  });
  fc.assert(property, { seed: 20240605, numRuns, includeErrorInReport: true });
  return seen.join('\n');
}

const rules = tableOf([...parents, ...leaves], maybe(rule));
const step = fc.record({ to: oneOf([...parents, ...leaves]), id: oneOf([0, 1]), rights: maybe(rights) });
const steps = fc.array(step, { minLength: 6, maxLength: 10 });

function walk(injector, app) {
  giveRights(injector, app.rights);
  return app.steps.map(({ to, id, rights: next }) => {
    if (next) giveRights(injector, next);
    return move(injector, to, { id });
  });
}

describe('random apps, under the original and under ours', () => {
  it('land alike with angular-permission', () => {
    const seen = compare(fc.record({ rules, rights, steps }), 100, (app) =>
      playBoth(
        ['permission.ui'],
        ($stateProvider) => declareTree($stateProvider, app.rules),
        (injector) => walk(injector, app),
      ),
    );
    for (const kind of [/a\.b\.x: entered, at a\.b\.x/, /failed/, ...exits.map((state) => RegExp(state))]) {
      expect(seen).toMatch(kind);
    }
  });

  it("render alike with angular-permission's directive", () => {
    const element = fc.record({ only: maybe(list), except: maybe(list), sref: maybe(oneOf([...parents, ...leaves])) });
    const elements = fc.array(fc.tuple(element, element), { minLength: 4, maxLength: 6 });
    const seen = compare(fc.record({ rules, rights, elements }), 50, (app) =>
      playBoth(
        ['permission.ui'],
        ($stateProvider) => declareTree($stateProvider, app.rules),
        (injector) => {
          giveRights(injector, app.rights);
          move(injector, 'out1');
          return app.elements.map(([first, second]) => {
            const scope = Object.assign(injector.get('$rootScope').$new(), build(first));
            const html = '<p permission permission-only="only" permission-except="except" permission-sref="state"></p>';
            const node = injector.get('$compile')(html)(Object.assign(scope, { state: first.sref }));
            const look = () => (scope.$root.$digest(), node.hasClass('ng-hide') ? 'hidden' : 'shown');
            const before = look();
            Object.assign(scope, { only: build(second.only), except: build(second.except) });
            return `${before} ${look()}`;
          });
        },
      ),
    );
    for (const kind of ['shown shown', 'shown hidden', 'hidden shown', 'hidden hidden']) expect(seen).toContain(kind);
  });

  const forms = {
    name: (to) => to,
    plain: (to) => () => to,
    promised: (to) => ['$q', ($q) => $q.when(to)],
    rejecting: () => ['$q', ($q) => $q.reject('no default')],
  };
  const defaultOf = (...targets) =>
    maybe(
      fc
        .tuple(oneOf(['abstract', 'default', 'ignored']), oneOf(Object.keys(forms)), oneOf(targets))
        .map(([key, form, to]) => () => {
          const choice = forms[form](to);
          return key === 'ignored' ? { default: choice } : { abstract: true, [key]: choice };
        }),
      5,
    );
  const defaults = fc.record({
    a: defaultOf('.b', '.z', '.b.y', 'a.z', 'c', '.missing'),
    'a.b': defaultOf('.x', '.y', 'a.b.y', 'd'),
    c: defaultOf('.x', 'd', 'missing'),
  });

  it('land alike with ui.router.default, alone and under angular-permission', () => {
    const seen = compare(fc.record({ rules, rights, steps, defaults, guarded: fc.boolean() }), 100, (app) =>
      playBoth(
        ['ui.router.default', ...(app.guarded ? ['permission.ui'] : [])],
        ($stateProvider) => declareTree($stateProvider, app.rules, app.defaults),
        (injector) =>
          app.guarded
            ? walk(injector, app)
            : app.steps.map(({ to, id }) => `${move(injector, to, { id })} ${injector.get('$state').params.id}`),
      ),
    );
    for (const kind of [/^a: entered, at a\.b\.y/m, /^a: entered, at out/m, /no default/, /^c: failed/m]) {
      expect(seen).toMatch(kind);
    }
  });
});
