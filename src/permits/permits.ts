import { expectNoCycle } from './cycle.js';
import { evaluate } from './evaluate.js';
import type { Failure, Outcome } from './evaluate.js';
import { inTime, trackLoads } from './loads.js';
import type { LoadsHost } from './loads.js';
import { andThen, isThenable } from '../common/maybe-async.js';
import type { MaybePromise } from '../common/maybe-async.js';
import { aName, expectValue, isFunction, someNames } from '../common/misuse.js';
import { expand, isAmong, toRoleTable } from './roles.js';
import type { Role, RoleTable } from './roles.js';
import { expectRule, partsOf } from './rule.js';
import type { Params, Rule } from './rule.js';

export interface User {
  roles?: string[];
  permissions?: string[];
  [field: string]: unknown;
}

export interface CheckContext {
  params: Params;
  /** The declaration of the state being entered, or of the current one. */
  state: { name?: string; data?: unknown };
  user: User | undefined;
}

/** Holds only by giving `true`, at once or through a promise. */
export type Check = (context: CheckContext) => unknown;

/** Code that a check needs, and that only a navigation may fetch. */
export interface CheckSource {
  readonly started: boolean;
  start(): PromiseLike<unknown>;
}

export interface Question extends Omit<CheckContext, 'user'> {
  mayLoad?: boolean;
  /** Set when the answer may change with the route, so that its watcher asks again. */
  followsRoute?: boolean;
}

export interface PermitsHost extends LoadsHost {
  identity: { readonly signedIn: boolean; readonly user: User | undefined };
  /** True while the app handles an answer to a request of someone who has left. */
  answersFormerUser?(): boolean;
}

/** What is held, and what names mean. */
export interface Rights {
  /** Replaces the held permissions and roles. */
  set(names: readonly string[]): void;
  grant(...names: string[]): void;
  revoke(...names: string[]): void;
  /** The held names, with all that their roles bring. */
  list(): string[];
  /** Gives a name a meaning. From then on the definition alone decides it, whether or not it is granted. */
  define(name: string, meaning: Check | Rule): void;
  undefine(name: string): void;
  listDefinitions(): string[];
  /** Replaces all roles. */
  setRoles(roles: Record<string, Role>): void;
  defineRole(name: string, role: Role): void;
  removeRole(name: string): void;
  listRoles(): Record<string, Role>;
  /** Has everything judged again. Call it when something that a check reads has changed. */
  refresh(): void;
  /** Rules wait for the promise. If it fails or times out, every name refuses until rights are given again. */
  waitFor(loading: PromiseLike<unknown>): void;
}

export interface Permits {
  rights: Rights;
  judge(rule: Rule, question: Question): Outcome;
  defineLazily(name: string, check: Check, source: CheckSource): void;
  /** Settles when no rights are loading. */
  ready(): MaybePromise<void>;
  /** Like `waitFor`, but if it takes too long, what is held counts until it is done. */
  pause(loading: PromiseLike<unknown>): void;
  /** Holds the session's names. With `forAnother`, what is still loading was meant for someone who has left. */
  reset(names: readonly string[], forAnother: boolean): void;
}

const namesIn = (rule: Rule): string[] => (typeof rule === 'string' ? [rule] : partsOf(rule).flatMap(namesIn));

/** `outer` is given for an isolated area, which shares nothing with it but its waits. */
export function createPermits(host: PermitsHost, outer?: Permits): Permits {
  const definitions = new Map<string, { meaning: Check | Rule; source?: CheckSource }>();
  const loads = trackLoads(host);
  let given = new Set<string>();
  let roles: RoleTable = new Map();
  let expanded: Set<string> | undefined;

  const held = (): Set<string> => (expanded ??= expand(given, roles));

  const ready = (): MaybePromise<void> => loads.ready()?.then(ready) ?? outer?.ready();

  function hold(names: readonly string[]): void {
    const next = new Set(names);
    if (!loads.failure && next.size === given.size && names.every((name) => given.has(name))) return;
    given = next;
    expanded = loads.failure = undefined;
    host.changed();
  }

  function give(names: readonly string[]): void {
    expectValue('change what is held', 'the argument', names, someNames);
    if (host.answersFormerUser?.()) return;
    const before = [...given];
    loads.beforeChange(() => hold(before));
    hold(names);
  }

  function setRoles(table: Record<string, Role>): void {
    roles = toRoleTable(table);
    expanded = undefined;
    host.changed();
  }

  function judgeName(name: string, question: Question): Outcome {
    if (loads.failure) return { ...loads.failure, name };
    // An answer such as 1 is no yes, but under `none` it must not count as a no either.
    const verdict = (holds: unknown): Failure | undefined =>
      holds === true ? undefined : { reason: 'not-held', name, ...(!!holds && { unknown: true }) };
    const definition = definitions.get(name);
    if (!definition) return verdict(isAmong(name, held()));

    const { meaning, source } = definition;
    if (typeof meaning !== 'function') {
      return andThen(judge(meaning, question), (failure) => failure && { ...failure, name });
    }
    const broken = (error: unknown): Failure => {
      host.report(error);
      return { reason: 'check-failed', name, error, unknown: true };
    };
    if (source && !source.started) {
      if (!question.mayLoad) return { reason: 'not-loaded', name, unknown: true };
      return source.start().then(() => judgeName(name, question), broken);
    }
    question.followsRoute = true;
    try {
      const answer = meaning({ params: question.params, state: question.state, user: host.identity.user });
      return isThenable(answer) ? inTime(host, `check '${name}'`, answer).then(verdict, broken) : verdict(answer);
    } catch (error) {
      return broken(error);
    }
  }

  const judge = (rule: Rule, question: Question): Outcome =>
    evaluate(rule, {
      name: (name) => andThen(ready(), () => judgeName(name, question)),
      signedIn: (wanted) =>
        andThen(ready(), () =>
          host.identity.signedIn === wanted ? undefined : { reason: wanted ? 'signed-out' : 'signed-in' },
        ),
    });

  const listRoles = (): Record<string, Role> => Object.fromEntries(toRoleTable(Object.fromEntries(roles)));

  const rights: Rights = {
    set: give,
    grant: (...names) => give([...given, ...names]),
    revoke(...names) {
      expectValue('revoke', 'the argument', names, someNames);
      const rest = new Set(given);
      for (const name of names) rest.delete(name);
      if (rest.size < given.size) hold([...rest]);
    },
    list: () => [...held()],
    define(name, meaning) {
      expectValue('define a name', 'the name', name, aName);
      if (!isFunction(meaning)) {
        expectRule(`define '${name}'`, meaning);
        expectNoCycle('the name', [name], (other) => {
          const rule = other === name ? meaning : definitions.get(other)?.meaning;
          return !rule || typeof rule === 'function' ? [] : namesIn(rule);
        });
      }
      definitions.set(name, { meaning });
      host.changed();
    },
    undefine(name) {
      if (definitions.delete(name)) host.changed();
    },
    listDefinitions: () => [...definitions.keys()],
    setRoles,
    defineRole: (name, role) => setRoles({ ...Object.fromEntries(roles), [name]: role }),
    removeRole: (name) => setRoles(Object.fromEntries([...roles].filter(([other]) => other !== name))),
    listRoles,
    refresh: host.changed,
    waitFor(loading) {
      expectValue('wait for rights', 'the argument', loading, [isThenable, 'a promise']);
      loads.waitFor(loading);
    },
  };

  return {
    rights,
    judge,
    ready,
    pause: loads.pause,
    reset(names, forAnother) {
      if (forAnother) loads.abandon();
      hold(names);
    },
    defineLazily: (name, meaning, source) => void definitions.set(name, { meaning, source }),
  };
}
