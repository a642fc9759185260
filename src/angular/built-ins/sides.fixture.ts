// The same code on two sides: AngularJS's real services, and their stand-ins in an injector that has no AngularJS.
import { ErrorHandler, runInInjectionContext } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import angular from 'angular';
import 'angular-cookies';
import 'angular-resource';
import 'angular-sanitize';
import { changeDetection } from '../hybrid.fixture.js';
import * as kit from '../index.js';

export interface Side {
  get(name: string): any;
  /** Runs the task as a handler would be run. */
  apply(task: () => any): any;
  errors: unknown[];
}

/** For each service's name, what a config block does with its provider. */
export type Settings = Record<string, (provider: any) => unknown>;

const tokens = new Map(Object.values<any>(kit).map((token) => [String(token?._desc), token]));
const providerOf = (name: string) => (name === '$sce' ? '$sceDelegateProvider' : `${name}Provider`);

export function legacySide(settings: Settings = {}): Side {
  const errors: unknown[] = [];
  const injector = angular.injector([
    'ng',
    'ngCookies',
    'ngResource',
    'ngSanitize',
    ['$provide', ($provide: any) => void $provide.value('$exceptionHandler', (error: unknown) => errors.push(error))],
    ...Object.entries(settings).map(([name, change]) => [providerOf(name), (provider: any) => void change(provider)]),
  ] as any);
  return { errors, get: (name) => injector.get(name), apply: (task) => injector.get('$rootScope').$apply(task) };
}

/** Call it in a `describe`. The applications that its result starts end with each spec. */
export function ownSides() {
  const running: { destroy(): void }[] = [];
  afterEach(() => running.splice(0).forEach((application) => application.destroy()));
  return async (settings: Settings = {}, ...providers: any[]) => {
    const errors: unknown[] = [];
    const application = await createApplication({
      providers: [
        changeDetection(),
        { provide: ErrorHandler, useValue: { handleError: (error: unknown) => errors.push(error) } },
        Object.entries(settings).map(([name, change]) => kit.provideSettings(name as any, change)),
        providers,
      ],
    });
    const { injector } = application;
    running.push(application);
    return {
      errors,
      injector,
      get: (name: string): any => injector.get(tokens.get(name)),
      apply: (task: () => any) => injector.get(kit.BpRoot).changes.apply(task),
      run: (task: () => any) => runInInjectionContext(injector, task),
    };
  };
}

/** Both must give the same, which comes back for the spec to look into. */
export async function onBoth(sides: Side[], task: (side: Side) => any, context?: unknown): Promise<any> {
  const [legacy, own] = [await task(sides[0]!), await task(sides[1]!)];
  expect(own)
    .withContext(JSON.stringify(context) ?? '')
    .toEqual(legacy);
  return own;
}

export const pause = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

/** Has the stand-ins behave as for an app from this AngularJS while the task runs. */
export async function asVersion(minor: number, task: () => unknown): Promise<void> {
  const before = angular.version.minor;
  angular.version.minor = minor;
  try {
    await task();
  } finally {
    angular.version.minor = before;
  }
}

/** What the echo server got. A form's boundary is random. */
export const sentOf = ({ headers }: any): any =>
  JSON.parse(decodeURIComponent(headers('X-Sent') ?? 'null').replace(/WebKitFormBoundary\w+/g, 'Boundary'));
