// The Angular application that the kit starts itself, behind `downgradeModule`.
import { EnvironmentInjector, inject, provideEnvironmentInitializer } from '@angular/core';
import type {
  ApplicationRef,
  EnvironmentProviders,
  Injector,
  NgModuleRef,
  Provider,
  StaticProvider,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { downgradeModule, setAngularJSGlobal } from '@angular/upgrade/static';
import type { AngularStart } from '../router/angular-contract.js';
import { injectorOf, withoutWaitingForJit } from './internals.js';
import type { LegacyInjector, LegacyScope } from './legacy-types.js';

type Providers = (Provider | EnvironmentProviders)[];

/** A bridge asks for its application once and keeps the answer, so it waits here for the first start that succeeds. */
interface Bridge {
  providers: StaticProvider[];
  connect(application: ApplicationRef): Promise<Injector>;
}

const bridges = new WeakMap<LegacyInjector, Bridge>();

export const hasBridge = ($injector: LegacyInjector): boolean => bridges.has($injector);

async function addBridge({ $injector, addModules }: AngularStart): Promise<Bridge> {
  // The bridge looked for AngularJS when it was imported, which may have been too early.
  setAngularJSGlobal((window as { angular?: unknown }).angular);
  let providers: StaticProvider[] = [];
  let answer: (ref: NgModuleRef<unknown>) => void;
  const name = downgradeModule((given: StaticProvider[]) => {
    providers = given;
    return new Promise<NgModuleRef<unknown>>((resolve) => (answer = resolve));
  });
  await addModules([name]);
  const injector = injectorOf($injector, name);
  // The bridge reads only `injector`.
  return { providers, connect: (application) => (answer(application as unknown as NgModuleRef<unknown>), injector) };
}

/** A start that fails leaves none of its services running beside those of the next. */
async function createOrDiscard(providers: Providers): Promise<ApplicationRef> {
  let root: EnvironmentInjector | undefined;
  const keepRoot = provideEnvironmentInitializer(() => void (root = inject(EnvironmentInjector)));
  try {
    return await createApplication({ providers: [keepRoot, providers] });
  } catch (error) {
    root?.destroy();
    throw error;
  }
}

function endWithLegacyApp($injector: LegacyInjector, application: ApplicationRef): ApplicationRef {
  // The root hears of its end before the screens do, which need the application to take themselves down.
  $injector
    .get<LegacyScope>('$rootScope')
    .$on('$destroy', () => queueMicrotask(() => application.destroyed || application.destroy()));
  return application;
}

const startedEarly = new WeakMap<LegacyInjector, Promise<ApplicationRef>>();

/** Makes the application's injector before it returns. The bridge is added once a screen needs it. */
export function startAtOnce($injector: LegacyInjector, providers: Providers): void {
  const ofBridge = ['$rootScope', '$compile', '$parse'].map((name) => ({
    provide: name,
    useFactory: () => $injector.get(name),
  }));
  const application = withoutWaitingForJit(() =>
    createOrDiscard([{ provide: '$injector', useValue: $injector }, ofBridge, providers]),
  );
  startedEarly.set($injector, application);
  application.then(
    (ready) => endWithLegacyApp($injector, ready),
    (error: unknown) => $injector.get<{ error(error: unknown): void }>('$log').error(error),
  );
}

/** May be called again after it has failed. */
export async function startBehindBridge(from: AngularStart, providers: Providers): Promise<Injector> {
  const { $injector } = from;
  const earlier = bridges.get($injector);
  const bridge = earlier ?? (await addBridge(from));
  bridges.set($injector, bridge);
  // The bridge's own provider gives `$injector` only once.
  const again = earlier ? [{ provide: '$injector', useValue: $injector }] : [];
  const early = startedEarly.get($injector);
  if (early) return bridge.connect(await early);
  return bridge.connect(endWithLegacyApp($injector, await createOrDiscard([bridge.providers, again, providers])));
}
