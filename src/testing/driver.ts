import type { ILocationService, IRootScopeService } from 'angular';
import { createEmitter } from '../common/emitter.js';
import type { Unsubscribe } from '../common/emitter.js';
import { expectValue, isName, misuse } from '../common/misuse.js';
import type { Explanation, Params } from '../permits/rule.js';
import type { App } from './app/boot.js';
import { toMove } from './move.js';
import type { Happenings, Move } from './move.js';
import { aUser } from './options.js';
import type { TestUser } from './options.js';

/** Acts on an app and waits for it. */
export interface Driver {
  /** Runs `task`, and resolves to its result once that and all that it set off have settled. */
  run<T>(doing: string, task: () => T | PromiseLike<T>): Promise<T>;
  /** Like `run`, but lets the router move, and tells what came of it. */
  move(doing: string, task: () => unknown): Promise<Move>;
  go(state: string, params?: Params): Promise<Move>;
  visit(url: string): Promise<Move>;
  signInAs(user: TestUser): Promise<Move>;
  onMove(listener: (move: Move) => void): Unsubscribe;
  /** Keeps all that has happened so far out of the next move. */
  forget(): void;
  /** The names that were held before anyone was signed in. */
  guestNames(): string[] | undefined;
  dispose(): void;
}

/** A little under Jasmine's, so that our message, which says more, comes first. */
function defaultTimeout(): number {
  const limit = (globalThis as { jasmine?: { DEFAULT_TIMEOUT_INTERVAL?: number } }).jasmine?.DEFAULT_TIMEOUT_INTERVAL;
  return limit ? Math.min(limit * 0.8, 20_000) : 5000;
}

function noSuchState({ declarations }: App, name: string): Error {
  const cause = declarations.waiting().some((state) => state.name === name)
    ? 'its parent is not registered'
    : 'there is no such state';
  return misuse(`go to '${name}'`, cause, "Check the name, and that its module is in 'modules'");
}

export function createDriver(app: App): Driver {
  const { injector, router, kit, options, transitions } = app;
  const $rootScope = injector.get<IRootScopeService>('$rootScope');
  const $location = injector.get<ILocationService>('$location');
  const refusals: Explanation[] = [];
  const moves = createEmitter<Move>(console.error);
  let waking: Promise<void> | undefined;
  let guestNames: string[] | undefined;
  let hasMoved = false;
  let isDisposed = false;
  let requestsSeen = 0;
  kit?.permits.onRefused((refusal) => refusals.push(refusal));

  async function settle(doing: string, more: () => string[] = () => []): Promise<void> {
    const timeout = options.timeout ?? defaultTimeout();
    const open = await app.work.settle(injector, timeout, () => [...more(), ...transitions.moving()]);
    if (!open) return;
    // Jasmine's own time ran out first, and its message names nothing.
    if (isDisposed) return console.warn(`The spec ended while "${doing}" waited for ${open.join(', and ')}.`);
    throw misuse(
      doing,
      `after ${timeout} ms it still waits for ${open.join(', and ')}`,
      "Stub that, or raise 'timeout'",
    );
  }

  /** Lets the app finish what its run blocks began, such as asking who is signed in. */
  async function wake(doing: string): Promise<void> {
    app.server.release();
    await settle(doing);
    if (!kit?.session.signedIn) guestNames = kit?.permits.list();
  }

  async function run<T>(doing: string, task: () => T | PromiseLike<T>): Promise<T> {
    if (isDisposed) throw misuse(doing, 'this harness has been disposed of', 'Make a new one');
    app.takeTurn();
    await (waking ??= wake(doing));
    let isDone = false;
    const result = Promise.resolve(task()).finally(() => (isDone = true));
    // It is passed on below, after the wait.
    result.catch(() => undefined);
    await settle(doing, () => (isDone ? [] : ['the promise that it gave']));
    return result;
  }

  function takeHappenings(): Happenings {
    const requests = app.server.requests.slice(requestsSeen);
    requestsSeen += requests.length;
    return {
      attempts: transitions.take(),
      refusals: refusals.splice(0),
      errors: app.errors.splice(0),
      code: app.loads.list.splice(0),
      requests,
    };
  }

  async function observe(doing: string, task: () => unknown): Promise<Move> {
    await run(doing, task);
    const moved = toMove(app, takeHappenings());
    moves.emit(moved);
    return moved;
  }

  const move: Driver['move'] = (doing, task) =>
    observe(doing, () => {
      if (!hasMoved) {
        hasMoved = true;
        app.addressBar.forget();
        transitions.open();
        router.urlService.listen();
      }
      return task();
    });

  function signInWithKit(user: TestUser): unknown {
    if (!kit) {
      throw misuse(
        'sign in',
        'the app does not use Borderpost',
        "Give the harness a 'signIn' function for the app's own way",
      );
    }
    if (user === null) return kit.session.signedIn && void kit.session.signOut();
    const roles = Object.keys(kit.permits.listRoles());
    if (isName(user) && roles.length && !roles.includes(user)) {
      throw misuse(`sign in as '${user}'`, 'there is no such role', `Use ${roles.join(', ')}, or give a user`);
    }
    return kit.session.start({ token: 'harness-token', user: typeof user === 'string' ? { roles: [user] } : user });
  }

  return {
    run,
    move,
    go: (state, params) =>
      move(`go to '${state}'`, () => {
        const { stateService, globals } = router;
        const exists = stateService.target(state, params, { relative: globals.$current }).exists();
        const going = stateService.go(state, params);
        // The app's `onInvalid` may still make something of the name.
        return exists ? undefined : Promise.resolve(going).catch(() => Promise.reject(noSuchState(app, state)));
      }),
    visit: (url) =>
      move(`visit '${url}'`, () => {
        expectValue('visit a URL', 'the URL', url, [(value) => typeof value === 'string', "text such as '/orders'"]);
        const before = $location.url();
        $location.url(url.replace(/^\/?#!?(?=\/)/, ''));
        if ($location.url() === before) router.urlService.sync();
        $rootScope.$digest();
      }),
    signInAs: (user) =>
      observe('sign in', () => {
        expectValue('sign in', 'the user', user, aUser);
        const result = options.signIn ? options.signIn(user, injector) : signInWithKit(user);
        $rootScope.$digest();
        return result;
      }),
    onMove: moves.on,
    forget: takeHappenings,
    guestNames: () => guestNames,
    dispose() {
      if (!isDisposed) app.stop();
      isDisposed = true;
    },
  };
}
