import { deferred, tick } from '../angularjs/app.fixture.js';
import { createPermits } from './permits.js';

function start(host = {}) {
  const reported = [];
  const changed = jasmine.createSpy('changed');
  const { rights, judge } = createPermits({
    promise: (executor) => new Promise(executor),
    timeout: 10_000,
    identity: { signedIn: false, user: undefined },
    report: (error) => reported.push(error),
    changed,
    ...host,
  });
  const failureOf = (rule, params = {}) => judge(rule, { params, state: {} });
  const holding = (names) => names.filter((name) => !failureOf(name));
  return { ...rights, failureOf, holding, reported, changed };
}

describe('names', () => {
  it('whose check answers neither true nor a falsy value refuse, under none too', () => {
    const permits = start();
    permits.define('banned', ({ params }) => params.answer);
    const holds = (rule, answer) => !permits.failureOf(rule, { answer });
    for (const answer of [1, 'yes', new Date(), {}]) {
      expect([holds('banned', answer), holds({ none: ['banned'] }, answer)]).toEqual([false, false]);
    }
    for (const answer of [false, 0, null, undefined]) expect(holds({ none: ['banned'] }, answer)).toBe(true);
  });

  it('can be set, granted, revoked and listed', () => {
    const permits = start();
    permits.set(['a', 'b']);
    permits.grant('c', 'd');
    permits.revoke('a', 'd', 'never-held');
    expect(permits.list()).toEqual(['b', 'c']);
    permits.set([]);
    expect(permits.list()).toEqual([]);
  });

  it('announce a change only when there is one', () => {
    const permits = start();
    permits.set(['a', 'b']);
    permits.set(['b', 'a']);
    permits.grant('a');
    permits.revoke('c');
    expect(permits.changed).toHaveBeenCalledTimes(1);
  });

  it('match a * on either side of what is held, but not of what is asked', () => {
    const asked = ['view:orders', 'edit:orders', 'view:users', 'view', 'orders', '*:orders', 'view:*'];
    const under = (held) => {
      const permits = start();
      permits.set([held]);
      return permits.holding(asked);
    };
    expect(under('view:orders')).toEqual(['view:orders']);
    expect(under('*:orders')).toEqual(['view:orders', 'edit:orders', '*:orders']);
    expect(under('view:*')).toEqual(['view:orders', 'view:users', 'view:*']);
    expect(under('*:*')).toEqual(['view:orders', 'edit:orders', 'view:users', '*:orders', 'view:*']);
  });

  it("are not held for being members of JavaScript's objects", () => {
    expect(start().holding(['constructor', '__proto__', 'toString'])).toEqual([]);
  });

  it('stay as they were after a malformed change', () => {
    const permits = start();
    permits.set(['a']);
    expect(() => permits.set('admin')).toThrowError(/cannot change what is held: .*"admin". Give a list of names/);
    expect(() => permits.grant('b', undefined)).toThrowError(/list of names/);
    expect(permits.list()).toEqual(['a']);
  });
});

describe('roles', () => {
  const roles = {
    reader: { grants: ['view:*'] },
    payer: { grants: ['pay:invoices'] },
    clerk: { parent: ['reader', 'payer'] },
    boss: { parent: 'clerk', grants: ['*:users'] },
  };
  const names = ['view:orders', 'pay:invoices', 'edit:users', 'clerk', 'boss'];

  it('bring their grants and those of all their parents', () => {
    const permits = start();
    permits.setRoles(roles);
    permits.set(['reader', 'payer']);
    expect(permits.holding(names)).toEqual(['view:orders', 'pay:invoices']);
    permits.set(['boss']);
    expect(permits.holding(names)).toEqual(names);
  });

  it('can be added, replaced, removed and listed while held', () => {
    const permits = start();
    permits.set(['clerk']);
    permits.setRoles(roles);
    permits.defineRole('payer', { grants: ['edit:users'] });
    permits.removeRole('reader');
    expect(permits.holding(names)).toEqual(['edit:users', 'clerk']);
    expect(Object.keys(permits.listRoles())).toEqual(['payer', 'clerk', 'boss']);
  });

  it('do not follow edits of the objects that were given or listed', () => {
    const permits = start();
    const given = { a: { grants: [] } };
    permits.setRoles(given);
    given.a.grants.push('x');
    permits.listRoles().a.grants.push('y');
    permits.set(['a']);
    expect(permits.list()).toEqual(['a']);
  });

  it('refuse a cycle by name, and keep the old table', () => {
    const permits = start();
    permits.setRoles(roles);
    expect(() => permits.defineRole('reader', { parent: 'boss' })).toThrowError(/reader -> boss -> clerk -> reader/);
    expect(permits.listRoles()).toEqual(roles);
  });
});

describe('a defined name', () => {
  it('can stand for a rule, and be taken back', () => {
    const permits = start();
    permits.define('editor', { all: ['view:a'], none: ['banned'] });
    permits.set(['view:a']);
    expect([permits.holding(['editor']), permits.listDefinitions()]).toEqual([['editor'], ['editor']]);
    permits.undefine('editor');
    expect(permits.holding(['editor'])).toEqual([]);
  });

  it('is decided by its check even when it is granted', () => {
    const permits = start();
    permits.define('edit:order', ({ params }) => params.id === 1);
    permits.set(['*:*', 'edit:order']);
    expect(permits.failureOf('edit:order', { id: 1 })).toBeUndefined();
    expect(permits.failureOf('edit:order', { id: 2 })).toEqual({ reason: 'not-held', name: 'edit:order' });
  });

  it('holds only by true', async () => {
    const permits = start();
    for (const answer of [1, 'yes', {}, undefined, Promise.resolve(1), Promise.resolve()]) {
      permits.define('x', () => answer);
      expect((await permits.failureOf('x'))?.reason).toBe('not-held');
    }
    permits.define('x', async () => true);
    expect(await permits.failureOf('x')).toBeUndefined();
  });

  it('may not lead back to itself', () => {
    const permits = start();
    permits.define('a', { any: ['b'] });
    expect(() => permits.define('b', { none: ['a'] })).toThrowError(/b -> a -> b is a cycle/);
  });
});

describe('rights that are loading', () => {
  it('hold up every answer until all loads are in', async () => {
    const permits = start();
    const [first, second] = [deferred(), deferred()];
    permits.waitFor(first.promise);
    permits.waitFor(second.promise.then(() => permits.set(['banned'])));
    const answer = permits.failureOf({ none: ['banned'] });
    first.resolve();
    await tick();
    await expectAsync(answer).toBePending();
    second.resolve();
    expect((await answer).reason).toBe('excluded');
  });

  it('refuse after a failure, under none too, until rights are given', async () => {
    const permits = start();
    permits.set(['a']);
    permits.waitFor(Promise.reject(new Error('down')));
    expect((await permits.failureOf('a')).reason).toBe('rights-failed');
    expect(permits.failureOf({ none: ['b'] }).reason).toBe('rights-failed');
    expect(permits.reported).toEqual([new Error('down')]);
    permits.set(['a']);
    expect(permits.failureOf('a')).toBeUndefined();
  });

  it('time out', async () => {
    const permits = start({ timeout: 5 });
    permits.waitFor(deferred().promise);
    expect((await permits.failureOf('a')).error.message).toMatch(/no answer came in 5 ms/);
  });
});
