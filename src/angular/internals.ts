// Every use of Angular, `@angular/upgrade` and AngularJS that their documentation does not promise. The specs of the
// bridge and of screens pin each one.
import { ɵINTERNAL_APPLICATION_ERROR_HANDLER, ɵunwrapSafeValue } from '@angular/core';
import type { InjectionToken, Injector, PendingTasks } from '@angular/core';
import type { StateObject, ViewConfig } from '@uirouter/core';
import type { LegacyInjector, LegacyScope } from './legacy-types.js';

const MODULE_REF = '$$angularLazyModuleRef';
const MODULE_COUNT = '$$angularDowngradedModuleCount';

export const usesUpgradeModule = ($injector: LegacyInjector | undefined): boolean =>
  !!$injector?.has(MODULE_REF) && !$injector.has(MODULE_COUNT);

/** Whether the app brings exactly one Angular of its own: under `UpgradeModule`, or as its one downgraded module. */
export const hasOneAngular = ($injector: LegacyInjector): boolean =>
  usesUpgradeModule($injector) || ($injector.has(MODULE_COUNT) && $injector.get(MODULE_COUNT) === 1);

/** Starts a downgraded module. The public way is to render one of its components, and a permit check has none. */
export function injectorOf($injector: LegacyInjector, downgradedModule = ''): Promise<Injector> {
  const { injector, promise } = $injector.get<{ injector?: Injector; promise: Promise<Injector> }>(
    MODULE_REF + downgradedModule,
  );
  return injector ? Promise.resolve(injector) : promise;
}

/** Runs `task` once at the end of each digest that reaches the scope. A watcher alone would run in every round. */
export function afterEachDigest(scope: LegacyScope, task: () => void): void {
  let queued = false;
  scope.$watch(() => {
    if (queued) return;
    queued = true;
    afterDigest(scope, () => {
      queued = false;
      task();
    });
  });
}

/** Runs `task` once in each digest that reaches the scope, before the watchers that are added to it later. */
export function earlyInEachDigest(scope: LegacyScope, task: () => void): void {
  let hasRun = false;
  scope.$watch(() => {
    if (hasRun) return;
    hasRun = true;
    afterDigest(scope, () => (hasRun = false));
    task();
  });
}

/** AngularJS counts its own keys up from 1, and one list may hold items that either framework has keyed. */
let lastHashKey = 1e12;

/** What `ng-repeat` tracks an item by. An object keeps it as `$$hashKey`, where apps read it and shallow copies take it along. */
export function hashKeyOf(item: unknown): unknown {
  if (Object(item) !== item) return item;
  const keyed = item as { $$hashKey?: unknown };
  // A frozen object refuses it.
  if (!keyed.$$hashKey) Reflect.set(keyed, '$$hashKey', `${typeof item}:${++lastHashKey}`);
  return keyed.$$hashKey ?? item;
}

/** The state that declares a view. */
export const stateOfView = ({ viewDecl }: ViewConfig): StateObject => viewDecl.$context as StateObject;

/** What ui-router keeps on a `ui-view`, and looks for above each nested one. */
export const VIEW_DATA = '$uiView';

/** The element data where `require` looks for a directive's controller. */
export const controllerDataKey = (directive: string): string => `$${directive}Controller`;

/** The element data where `element.scope()` and `element.isolateScope()` look. */
export const SCOPE_DATA = ['$scope', '$isolateScope'];

type DigestedScope = LegacyScope & { $$phase: string | null; $$postDigest(task: () => void): void };

export const phaseOf = (root: LegacyScope): string | null => (root as DigestedScope).$$phase;

export const isDigesting = (root: LegacyScope): boolean => !!phaseOf(root);

/** Runs `task` after all that is already waiting for the end of a digest. */
export const afterDigest = (root: LegacyScope, task: () => void): void => (root as DigestedScope).$$postDigest(task);

/** Told of each `ng-transclude` that AngularJS links: its element, and the scope at that place. */
export type FillSlot = (placeholder: Element, scope: LegacyScope) => void;

/** Options for a link function that give it named slots from outside, in the form that `@angular/upgrade` uses too. */
export function transclusionOf(slots: ReadonlyMap<string, FillSlot>): object {
  const $$slots = Object.fromEntries(
    [...slots].map(([name, fill]) => [
      name,
      (_scope: unknown, _attach: unknown, _controllers: unknown, place: ArrayLike<Element>, scope: LegacyScope) =>
        fill(place[0] as Element, scope),
    ]),
  );
  return { parentBoundTranscludeFn: Object.assign(() => undefined, { $$slots }) };
}

/** For the function that is handed a clone: AngularJS then links whichever node it finds in the clone's place. */
export function linkInPlaceOf(clone: ArrayLike<Node> & { remove(): void }, element: Element): void {
  // This frees the data that the clone has been given.
  clone.remove();
  (clone as unknown as Node[])[0] = element;
}

/** Whether tasks of `$evalAsync`, or callbacks of promises, wait for the digest's next round. */
export const hasAsyncTasks = (scope: LegacyScope): boolean =>
  !!(scope.$root as LegacyScope & { $$asyncQueue: unknown[] }).$$asyncQueue.length;

/** How many watchers the scope has, with those of the scopes inside it. */
export const countWatchers = (scope: LegacyScope): number =>
  (scope as LegacyScope & { $$watchersCount: number }).$$watchersCount;

/** What Angular gives a listener's error to. Unlike `ErrorHandler`, which it then calls, one screen can have its own. */
export const LISTENER_ERRORS: InjectionToken<(error: unknown) => void> = ɵINTERNAL_APPLICATION_ERROR_HANDLER;

/** Whether Angular's `DomSanitizer` has been told to trust the value. */
export const isTrusted = (value: unknown): boolean => !Object.is(ɵunwrapSafeValue(value), value);

/** The text inside a value that either framework has been told to trust. Any other value comes back as it is. */
export function untrusted(value: unknown): unknown {
  const holder = value as { $$unwrapTrustedValue?(): unknown } | null | undefined;
  return typeof holder?.$$unwrapTrustedValue === 'function' ? holder.$$unwrapTrustedValue() : ɵunwrapSafeValue(value);
}

/**
 * Hears of the end of each request of any `HttpClient`, which counts them as pending tasks. An interceptor would have to
 * be listed by the app, and `isStable` says nothing while a long poll is open.
 */
export function afterEachPendingTask(tasks: PendingTasks, listener: () => void): () => void {
  const { add } = tasks;
  let isListening = true;
  tasks.add = () => {
    const remove = add.call(tasks);
    return () => (remove(), void (isListening && listener()));
  };
  return () => void (isListening = false);
}

// A form and its fields may each belong to either framework, so ours talk to each other as AngularJS's do.

/** The element data where a field looks for its form, and where a form puts itself. */
export const FORM_DATA = '$formController';

/** Valid, invalid, `undefined` while an answer is awaited, or `null` for a check that does not apply. */
export type Verdict = boolean | null | undefined;

/** What a control needs of the form around it, which may be AngularJS's own, in an island. */
export interface ParentForm {
  $addControl(control: FormMember): void;
  $removeControl(control: FormMember): void;
  $$renameControl(control: FormMember, name: string): void;
  $setValidity(key: string, verdict: Verdict, control: FormMember): void;
  $setDirty(): void;
  $setSubmitted(): void;
}

/** What a form needs of its fields and inner forms, which may be AngularJS's own, in islands. */
export interface FormMember {
  $name: string;
  $$parentForm: ParentForm;
  $setPristine(): void;
  $setUntouched(): void;
  $commitViewValue(): void;
  $rollbackViewValue(): void;
  $$setSubmitted?(): void;
}

/** What makes a class or a token that is `providedIn: 'root'`. No public call gives an instance beside the injector's. */
export const factoryOf = (token: unknown): (() => unknown) | undefined =>
  (token as { ɵprov?: { factory?(): unknown } } | undefined)?.ɵprov?.factory;

/** `createApplication` makes its injector before it returns, unless it first waits for templates to compile in the browser. */
export function withoutWaitingForJit<T>(create: () => T): T {
  const flags = globalThis as { ngJitMode?: boolean };
  const before = flags.ngJitMode;
  flags.ngJitMode = false;
  try {
    return create();
  } finally {
    flags.ngJitMode = before;
  }
}
