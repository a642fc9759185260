// A promise whose value the source settles, such as that of `import()`, is taken as kept at once.
import { call } from './functions.js';
import type { Machine } from './machine.js';
import { itemsOf } from './members.js';
import { isCallable, List, Native, Opaque, Thing } from './values.js';
import type { Value } from './values.js';

export class Promised extends Thing {
  readonly value: Value;

  constructor(value: Value) {
    super();
    this.value = awaited(value);
    const then = new Native((site) => {
      const next = site.args[0]?.value;
      return isCallable(next)
        ? promiseOf(call(next, { ...site, self: undefined, args: [{ value: this.value }] }))
        : this;
    });
    const same = new Native(() => this);
    this.with('then', then).with('catch', same).with('finally', same);
  }
}

export const awaited = (value: Value): Value => (value instanceof Promised ? value.value : value);

/** What is unknown may be a promise that is never kept, so it stays unknown. */
export const promiseOf = (value: Value): Value => (value instanceof Opaque ? value : new Promised(value));

export function describePromises(machine: Machine): void {
  machine.describe('Promise $q', {
    'resolve when': ({ args }) => promiseOf(args[0]?.value),
    all: ({ args: [list] }) =>
      list?.value instanceof List
        ? new Promised(new List(itemsOf(list.value).map((item) => ({ ...item, value: awaited(item.value) }))))
        : new Opaque(),
  });
  machine.describe('System', { import: (site) => call(machine.linker.global('import', site.env).value, site) });
}
