import type { auto } from 'angular';
import { isFunction, misuse } from '../common/misuse.js';
import type { AngularSide, RunningAngular } from '../router/angular-contract.js';
import type { Loader } from './loader.js';
import { watchScript } from '../router/script-errors.js';
import type { Settings } from './settings.js';

type Exports = Record<string, unknown>;

/** `bpAngular`. */
export interface AngularStarter {
  readonly started: boolean;
  /** Fetches and starts Angular, once. */
  start(): PromiseLike<unknown>;
  /** The instance of a service that the Angular side exports. Throws until Angular has started. */
  service<T>(exportName: string): T;
}

export interface AngularHandle extends AngularStarter {
  readonly running: RunningAngular | undefined;
  /** Downloads the Angular side without starting it. */
  fetch(): PromiseLike<unknown> | undefined;
}

const loadBundle = (src: string): Promise<Exports | undefined> =>
  new Promise((resolve, reject) => {
    watchScript(src);
    document.head.append(
      Object.assign(document.createElement('script'), {
        src,
        onload: () => resolve((window as { borderpostAngular?: Exports }).borderpostAngular),
        onerror: () => reject(new Error(`Unable to load ${src}`)),
      }),
    );
  });

export function createAngularHandle(
  $injector: auto.IInjectorService,
  settings: Settings,
  loader: Loader,
  onStarted: () => void,
): AngularHandle {
  const $q = $injector.get('$q');
  let exports: Exports | undefined;
  let running: RunningAngular | undefined;

  const fetch = (): PromiseLike<unknown> | undefined =>
    loader.once(fetch, 'Angular', () => {
      const { angular: source } = settings;
      if (!source) throw new Error("the 'angular' setting is missing");
      return $q.when(typeof source === 'string' ? loadBundle(source) : source()).then((given) => {
        exports = given as Exports | undefined;
        if (isFunction((exports?.['default'] as AngularSide | undefined)?.start)) return;
        const where = typeof source === 'string' ? 'window.borderpostAngular' : 'its module';
        throw new Error(`${where} lacks 'export default angularSide()'`);
      });
    });

  const start = (): PromiseLike<unknown> =>
    $q.when(
      loader.once(start, 'Angular', () =>
        $q
          .when(fetch())
          .then(() =>
            (exports?.['default'] as AngularSide).start({
              $injector,
              addModules: loader.addModules,
              exports: exports as Exports,
            }),
          )
          .then((started) => {
            running = started;
            onStarted();
          }),
      ),
    );

  return {
    fetch,
    start,
    get running() {
      return running;
    },
    get started() {
      return !!running;
    },
    service<T>(name: string) {
      if (running) return running.service(name) as T;
      throw misuse(
        `inject the Angular service '${name}'`,
        'Angular has not started',
        'Wait for bpAngular.start() first',
      );
    },
  };
}
