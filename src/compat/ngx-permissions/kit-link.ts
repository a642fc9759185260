import { DestroyRef, Injectable, inject } from '@angular/core';
import { BehaviorSubject, merge } from 'rxjs';
import { evaluate } from '../../permits/evaluate.js';
import type { Outcome } from '../../permits/evaluate.js';
import { andThen } from '../../common/maybe-async.js';
import type { MaybePromise } from '../../common/maybe-async.js';
import { isName } from '../../common/misuse.js';
import { isAmong } from '../../permits/roles.js';
import type { Core } from '../../router/core.js';
import { nativeNames, oldRoles } from '../native-names.js';
import { ownEntry } from '../own-entry.js';
import type { Answer } from '../race.js';
import { validate } from './answers.js';
import { whenCoreRuns } from './find-core.js';
import type { NgxPermissionsObject, NgxRolesObject } from './types.js';

/** Lets each value be worked on before any subscriber hears of it. */
class Table<T> extends BehaviorSubject<T> {
  constructor(private readonly take: (next: T) => T) {
    super({} as T);
  }

  override next(value: T): void {
    super.next(this.take(value));
  }
}

const plainNames = (table: NgxPermissionsObject): string[] =>
  Object.keys(table).filter((name) => name && !table[name]?.validationFunction);

const toOutcome = ({ holds, unknown }: Answer): Outcome => (holds ? undefined : { reason: 'not-held', unknown });

/**
 * Keeps the shared stores and the kit's permits alike. A permission without a validator is a held name, and roles and
 * validators are definitions. In an app without the kit the stores stand alone.
 */
@Injectable()
export class KitLink {
  readonly permissions: BehaviorSubject<NgxPermissionsObject> = new Table((next) => this.takePermissions(next));
  readonly roles: BehaviorSubject<NgxRolesObject> = new BehaviorSubject({});

  private core: Core | undefined;
  private writing = false;
  /** The names that were granted from here. A `*` in them is no wildcard. */
  private readonly granted = new Set<string>();
  private readonly defined = new Map<string, unknown[]>();

  constructor() {
    const destroyRef = inject(DestroyRef);
    whenCoreRuns((core) => {
      this.core = core;
      const follow = (): void => this.permissions.next(this.view(this.permissions.value));
      this.write(() => this.grant(plainNames(this.permissions.value)));
      follow();
      merge(this.permissions, this.roles).subscribe(() => this.write(() => this.redefine(core)));
      destroyRef.onDestroy(core.permits.subscribe(() => this.writing || follow()));
    });
  }

  /** Runs `ask` once no rights are loading. */
  whenReady<T>(ask: () => MaybePromise<T>): MaybePromise<T> {
    return andThen(this.core?.gate.realms.root.ready(), ask);
  }

  askPermission(name: string): MaybePromise<Answer> {
    const table = this.permissions.value;
    const entry = ownEntry(table, name);
    // The kit's watchers may hear of a change before the table does, so the kit says what is held.
    const isPlain = entry && !entry.validationFunction;
    if (isPlain && this.core) return { holds: nativeNames(this.core.gate.realms).held.has(name) };
    return entry ? askTable(table, name) : this.askKit(name);
  }

  /** For a name that no role of the store has. */
  askKitForRole(name: string): MaybePromise<Answer> {
    if (!this.core) return { holds: false };
    const { gate, session } = this.core;
    const isRole =
      nativeNames(gate.realms).roles.has(name) ||
      oldRoles(gate.realms).has(name) ||
      session.user?.roles?.includes(name);
    return isRole ? this.askKit(name) : { holds: false };
  }

  private askKit(name: string): MaybePromise<Answer> {
    if (!this.core || !isName(name)) return { holds: false };
    const { realms } = this.core.gate;
    if (this.defined.has(name)) return { holds: nativeNames(realms).held.has(name) };
    return andThen(realms.root.judge(name, { ...this.core.question(), mayLoad: true }), (failure): Answer => {
      if (failure) return { holds: false, unknown: failure.unknown };
      const { defined, held } = nativeNames(realms);
      if (defined.has(name) || held.has(name)) return { holds: true };
      return { holds: isAmong(name, new Set([...held].filter((other) => !this.granted.has(other)))) };
    });
  }

  /** What a native rule hears for a name with a role or a validator here: either suffices. */
  private check(name: string): MaybePromise<boolean> {
    const role = ownEntry(this.roles.value, name)?.validationFunction;
    const signedIn = (): undefined => undefined;
    const permission = (entry: string): Outcome => andThen(this.askPermission(entry), toOutcome);
    const asRole = (): Outcome =>
      Array.isArray(role)
        ? evaluate({ all: role.map(String) }, { name: permission, signedIn })
        : andThen(role ? validate(role, name, this.roles.value) : { holds: false }, toOutcome);
    const facts = { name: (kind: string) => (kind === 'role' ? asRole() : permission(name)), signedIn };
    return andThen(evaluate({ any: ['permission', 'role'] }, facts), (failure) => {
      if (failure?.unknown) throw new Error(`A validator behind '${name}' threw.`);
      return !failure;
    });
  }

  private write(change: () => void): void {
    const { writing } = this;
    this.writing = true;
    try {
      change();
    } finally {
      this.writing = writing;
    }
  }

  private grant(names: string[]): void {
    const held = new Set(this.core?.permits.list());
    const missing = names.filter((name) => !held.has(name));
    for (const name of this.granted) if (!held.has(name)) this.granted.delete(name);
    for (const name of missing) this.granted.add(name);
    if (missing.length) this.core?.permits.grant(...missing);
  }

  /** The kit's held names, and the validators of `table`. */
  private view(table: NgxPermissionsObject): NgxPermissionsObject {
    const held = new Set(this.core?.permits.list());
    const kept = Object.entries(table).filter(([name, entry]) => entry.validationFunction || held.has(name));
    const added = [...held].filter((name) => !ownEntry(table, name)).map((name) => [name, { name }]);
    return Object.fromEntries([...kept, ...added]) as NgxPermissionsObject;
  }

  private takePermissions(next: NgxPermissionsObject): NgxPermissionsObject {
    const permits = this.core?.permits;
    if (!permits) return next;
    const plain = new Set(plainNames(next));
    this.write(() => {
      permits.revoke(...permits.list().filter((name) => !plain.has(name)));
      this.grant([...plain]);
    });
    return this.view(next);
  }

  /** Defines anew each name whose role or validator has changed. */
  private redefine({ permits }: Core): void {
    const [permissions, roles] = [this.permissions.value, this.roles.value];
    for (const name of new Set([...this.defined.keys(), ...Object.keys(permissions), ...Object.keys(roles)])) {
      const [role, permission] = [ownEntry(roles, name), ownEntry(permissions, name)];
      const before = this.defined.get(name);
      if (name && (role || permission?.validationFunction)) {
        this.defined.set(name, [role, permission]);
        if (!before || before[0] !== role || before[1] !== permission) permits.define(name, () => this.check(name));
      } else if (this.defined.delete(name)) permits.undefine(name);
    }
  }
}

export function askTable(table: NgxPermissionsObject, name: string): MaybePromise<Answer> {
  const entry = ownEntry(table, name);
  return entry?.validationFunction ? validate(entry.validationFunction, name, table) : { holds: !!entry };
}
