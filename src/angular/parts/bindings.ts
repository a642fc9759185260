import { DestroyRef, SimpleChange, inject } from '@angular/core';
import type { EventEmitter, SimpleChanges } from '@angular/core';
import { SCREEN_PLACE } from '../legacy.js';
import { injectChanges } from '../place/changes.js';
import { injectRepaint } from '../template/repaint.js';
import { injectRequired } from './required.js';
import { WriteBacks } from './write-backs.js';
import type { WriteBack } from './write-backs.js';

/** By the input's member: `=` for one that is handed back, and `<`, `<?` or `@` for one that `$onChanges` is told of. */
export type BindingModes = Readonly<Record<string, '=' | '<' | '<?' | '@'>>;

type Part = Record<string, unknown> & { $onChanges?(changes: SimpleChanges): void };

/** The value before the first. AngularJS gives an empty object, which code may read a property of. */
const uninitialised = Object.freeze({});

/** Gives a part's inputs the timing of AngularJS's bindings. */
export class Bindings {
  private readonly changes = injectChanges();
  private readonly repaint = injectRepaint();
  private readonly required: [member: string, find: () => unknown][];
  /** The value of each input on which the part and its user last agreed. */
  private readonly agreed = new Map<string, unknown>();
  private hasStarted = false;

  /** @internal */
  constructor(
    private readonly part: Part,
    private readonly modes: BindingModes,
    required: Readonly<Record<string, string>>,
  ) {
    this.required = Object.entries(required).map(([member, entry]) => [member, injectRequired(entry)]);
    const twoWay = Object.keys(modes).filter((name) => modes[name] === '=');
    if (twoWay.length) this.writeBack(twoWay);
  }

  /** Call it from `ngOnChanges`. */
  update(changes: SimpleChanges): void {
    const entries = Object.entries(changes).filter(([name]) => Object.hasOwn(this.modes, name));
    for (const [name, change] of entries) this.agreed.set(name, change.currentValue);
    const told = entries.filter(([name]) => this.modes[name] !== '=');
    if (!this.hasStarted || !told.length) return;
    this.changes.apply(() => this.part.$onChanges?.(Object.fromEntries(told)));
    this.repaint();
  }

  /** Call it from `ngOnInit`. It hands the part what it requires, and makes the first call of `$onChanges`. */
  start(): void {
    const { part, modes, agreed } = this;
    for (const [member, find] of this.required) part[member] = find();
    this.hasStarted = true;
    const told = Object.keys(modes).filter((name) => (modes[name] === '<?' ? agreed.has(name) : modes[name] !== '='));
    const first = told.map((name) => [name, new SimpleChange(uninitialised, agreed.get(name), true)] as const);
    this.changes.apply(() => part.$onChanges?.(Object.fromEntries(first)));
  }

  private writeBack(names: string[]): void {
    const { part, agreed } = this;
    const outputOf = (name: string) => part[`${name}Change`] as EventEmitter<unknown>;
    const isDue = (name: string): boolean =>
      agreed.has(name) && outputOf(name).observed && !Object.is(part[name], agreed.get(name));
    const own: WriteBack = {
      place: inject(SCREEN_PLACE, { optional: true }),
      isDue: () => names.some(isDue),
      emit() {
        for (const name of names.filter(isDue)) {
          agreed.set(name, part[name]);
          outputOf(name).emit(part[name]);
        }
      },
    };
    const writeBacks = inject(WriteBacks);
    writeBacks.all.add(own);
    inject(DestroyRef).onDestroy(() => writeBacks.all.delete(own));
    // The count changes with each write, so that the user's watchers run again.
    let writes = 0;
    this.changes.watch(() => (own.isDue() ? (writeBacks.flush(), ++writes) : writes));
  }
}

/**
 * For a part with `$onChanges`, with a `=` binding that it assigns to, or with controllers that it requires by member.
 * Each `=` has an `EventEmitter` beside it, named as for `[(…)]`.
 */
export const injectBindings = (part: object, modes: BindingModes, required: Record<string, string> = {}): Bindings =>
  new Bindings(part as Part, modes, required);
