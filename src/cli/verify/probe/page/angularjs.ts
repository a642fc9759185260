import type { RouterFacts } from '../../contracts.js';

interface Injector {
  has(name: string): boolean;
  get<T>(name: string): T;
}
interface Module {
  config(block: unknown[]): Module;
  run(block: unknown[]): Module;
}
interface View {
  screen?: unknown;
  $context?: { name: string; self: { screen?: unknown }; views?: Record<string, View> };
}
interface Router {
  viewService: { _viewConfigs?: { viewDecl: View }[] };
}

/** Catches the app's injector as it starts, and sets the roll-out switch. Returns the function that asks its router. */
export function watchAngularJS(useScreen: boolean | undefined): () => RouterFacts | undefined {
  let injector: Injector | undefined;

  /** The run blocks of `ng` come after every module's config blocks, and before any other run block. */
  function joinStart(ng: Module): void {
    let providers: Injector;
    function start(started: Injector): void {
      // Apps make small injectors of their own, to fetch settings before they start.
      if (!started.has('$rootElement') || (injector?.has('$state') && !started.has('$state'))) return;
      injector = started;
      Object.defineProperty(window, '__borderpostInjector', { value: injector, configurable: true });
      if (useScreen === undefined || !providers.has('borderpostProvider')) return;
      providers.get<{ configure(settings: object): void }>('borderpostProvider').configure({ useScreen });
    }
    ng.config(['$injector', (given: Injector) => void (providers = given)]).run(['$injector', start]);
  }

  function trap<T>(owner: object, key: string, onSet: (value: T) => void, onGet?: (value: T) => void): void {
    let current = (owner as Record<string, T | undefined>)[key];
    Object.defineProperty(owner, key, {
      configurable: true,
      enumerable: true,
      get: () => (current && onGet?.(current), current),
      set: (value: T) => void (value !== current && (current = value) && onSet(value)),
    });
  }

  const joined = new WeakSet<Module>();
  // AngularJS declares `ng` without reading `angular.module`, so the first to read it afterwards gives the cue.
  function tryToJoin(module: (name: string) => Module): void {
    let ng: Module;
    try {
      ng = module('ng');
    } catch {
      return;
    }
    if (!joined.has(ng)) joinStart(ng);
    joined.add(ng);
  }
  trap<object>(window, 'angular', (angular) => trap(angular, 'module', () => undefined, tryToJoin));

  /** The kit shows a screen by giving the view's config another declaration than the state's own. */
  function legacyViews(router: Router): string[] {
    const names = (router.viewService._viewConfigs ?? []).flatMap(({ viewDecl: view }) => {
      const state = view.$context;
      const isAsDeclared = Object.values(state?.views ?? {}).includes(view);
      return state && isAsDeclared && (view.screen ?? state.self.screen) ? [state.name] : [];
    });
    return [...new Set(names)];
  }

  return () => {
    if (!injector?.has('$state')) return undefined;
    return {
      state: injector.get<{ current: { name: string } }>('$state').current.name,
      legacyViews: injector.has('$uiRouter') ? legacyViews(injector.get('$uiRouter')) : [],
    };
  };
}
