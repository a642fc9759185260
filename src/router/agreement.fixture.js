// Random apps, and a model of who may enter that shares no code with the kit.
import fc from 'fast-check';

const grants = ['read:a', 'read:b', 'edit:a', 'edit:b'];
const roleNames = ['r0', 'r1', 'r2'];
/** Each is defined by a check that behaves as its name says. */
export const checks = {
  yes: () => true,
  truthy: () => 1,
  yesLater: async () => true,
  noLater: async () => false,
  throws() {
    throw new Error('broken check');
  },
};

const name = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...grants, ...roleNames, 'unknown') },
  { weight: 1, arbitrary: fc.constantFrom(...Object.keys(checks)) },
);
const held = fc.subarray([...grants, 'read:*', '*:b'], { maxLength: 3 });

function rule(depth) {
  if (!depth) return name;
  const parts = fc.array(rule(depth - 1), { maxLength: 2 });
  const keys = { signedIn: fc.boolean(), all: parts, any: parts, none: parts };
  return fc.oneof(
    name,
    fc
      .subarray(Object.keys(keys), { maxLength: 2 })
      .chain((chosen) => fc.record(Object.fromEntries(chosen.map((key) => [key, keys[key]])))),
  );
}

/** A role's parents come before it, and so does a state's, so neither has a cycle. */
export const randomApp = fc.record({
  roles: fc.record(
    Object.fromEntries(
      roleNames.map((role, index) => [
        role,
        fc.record({ grants: held, parent: fc.subarray(roleNames.slice(0, index)) }),
      ]),
    ),
  ),
  tree: fc
    .array(fc.record({ up: fc.nat(), permit: fc.option(rule(2), { nil: undefined }) }), { minLength: 3, maxLength: 6 })
    .map((nodes) => nodes.map(({ up, permit }, index) => ({ permit, parent: (up % (index + 1)) - 1 }))),
  users: fc.array(fc.record({ signedIn: fc.boolean(), roles: fc.subarray(roleNames), permissions: held }), {
    minLength: 2,
    maxLength: 2,
  }),
});

/** Three-valued: a broken check gives `null`, which `none` cannot turn into a pass. Keys and parts are asked in order. */
function truth(given, roles, user) {
  const brings = (role) => [role, ...roles[role].grants, ...roles[role].parent.flatMap(brings)];
  if (typeof given === 'string') {
    if (given in checks) return given === 'throws' ? null : given.startsWith('yes');
    const patterns = [...user.roles.flatMap(brings), ...user.permissions];
    return patterns.some((pattern) => new RegExp(`^${pattern.replace('*', '\\w+')}$`).test(given));
  }
  const of = (parts = []) => parts.map((part) => truth(part, roles, user));
  const any = of(given.any);
  const conditions = [
    (given.signedIn ?? user.signedIn) === user.signedIn,
    ...of(given.all),
    !given.any || any.includes(true) || (any.includes(null) ? null : false),
    ...of(given.none).map((value) => (value === null ? null : !value)),
  ];
  return [...conditions.filter((value) => value !== true), true][0];
}

export const holds = (given = {}, roles, user) => truth(given, roles, user) === true;

export const mayEnter = (index, { tree, roles }, user) =>
  index < 0 || (holds(tree[index].permit, roles, user) && mayEnter(tree[index].parent, { tree, roles }, user));

export const statesOf = (tree) =>
  Object.fromEntries(
    tree.map(({ permit, parent }, index) => [
      `s${index}`,
      { ...(permit && { permit }), ...(parent >= 0 && { parent: `s${parent}` }) },
    ]),
  );

export function become(app, { signedIn, roles, permissions }) {
  for (const [check, meaning] of Object.entries(checks)) app.permits.define(check, meaning);
  if (signedIn) return app.session.start({ token: 'token', user: { roles, permissions } });
  app.session.signOut();
  app.permits.set([...roles, ...permissions]);
}
