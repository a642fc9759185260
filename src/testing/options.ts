import { aBoolean, aFunction, aName, anObject, expectShape, isFunction, isName, misuse } from '../common/misuse.js';
import { either, tableOf } from '../common/misuse.js';
import type { Expectation } from '../common/misuse.js';
import type { User } from '../permits/permits.js';
import type { Recording } from './sandbox/recording.js';
import type { HttpStubs, NetworkAccess } from './sandbox/server.js';

/** A role's name, a user, or `null` for a guest. */
export type TestUser = string | User | null;

export interface Services {
  get<T = unknown>(name: string): T;
}

export interface HarnessOptions {
  /** What `angular.bootstrap` would get: names of modules, and config functions. */
  modules: readonly unknown[];
  /** The page, whole or in part. Default: a `ui-view`, and one for each named view that a state aims at the page. */
  html?: string;
  /** The page's `<base href>`. Default: `/`. */
  base?: string;
  strictDi?: boolean;
  /** Who is signed in at the start. */
  user?: TestUser;
  /** Signs in on an app that has its own way. It gets what `signInAs` was given, `null` for a guest. */
  signIn?(user: TestUser, services: Services): unknown;
  /** By state, or `*` for all, then by resolve: a value, or a function of the params. */
  resolves?: Record<string, Record<string, unknown>>;
  /** Values that stand in for services. */
  services?: Record<string, unknown>;
  /** Answers for `$http`, `HttpClient`, `fetch` and `XMLHttpRequest`, under keys such as `GET /api/orders/:id`. */
  http?: HttpStubs;
  /** A HAR file, or its URL. It answers the requests that `http` does not. */
  recording?: Recording | string;
  /** Whose answers to take from the recording. Default: `user` if it has that name, or else who has the most. */
  recordedUser?: string;
  /** Which requests without a stub are really sent. Default: `same-origin`. */
  network?: NetworkAccess;
  /** The text for each template URL. */
  templates?: Record<string, string>;
  /** For each lazy file: a function to run in its place, the name of a module that it would define, or `null`. */
  files?: Record<string, (() => void) | string | null>;
  /** What the storage holds at the start. */
  storage?: { local?: Record<string, string>; session?: Record<string, string> };
  /** Milliseconds that a move may take. Default: four fifths of Jasmine's limit up to 20,000, or else 5,000. */
  timeout?: number;
  /** A move waits for each `$timeout` of up to this many milliseconds. Default: 500. */
  longestTimer?: number;
}

const someText: Expectation = [(value) => typeof value === 'string', 'text'];

export const aUser: Expectation = [
  (value) => value === null || isName(value) || anObject[0](value),
  "a role's name, a user such as { roles: ['admin'] }, or null for a guest",
];

const shape: Record<keyof HarnessOptions, Expectation> = {
  modules: [
    (value) => Array.isArray(value) && value.every((item) => isName(item) || isFunction([item].flat().pop())),
    "a list of modules' names",
  ],
  html: someText,
  base: aName,
  strictDi: aBoolean,
  user: aUser,
  signIn: aFunction,
  resolves: tableOf(anObject),
  services: anObject,
  http: anObject,
  recording: either(anObject, [isName, 'a URL']),
  recordedUser: aName,
  network: [(value) => ['none', 'same-origin', 'all'].includes(value as string), "'none', 'same-origin' or 'all'"],
  templates: tableOf(someText),
  files: tableOf(either(either(aFunction, aName), [(value) => value === null, 'null'])),
  storage: tableOf(tableOf(someText)),
  timeout: [(value) => typeof value === 'number' && value > 0, 'a number of milliseconds'],
  longestTimer: [(value) => Number.isFinite(value) && (value as number) >= 0, 'a number of milliseconds'],
};

/** `more` holds the keys that a caller has beside the harness's own. */
export function expectOptions(tried: string, options: HarnessOptions, more: Record<string, Expectation> = {}): void {
  expectShape(tried, 'the argument', options, { ...shape, ...more });
  if (!options.modules?.length) throw misuse(tried, 'it has no modules', "Give { modules: ['yourApp'] }");
}
