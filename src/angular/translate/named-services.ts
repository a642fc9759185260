// What the settings may name: angular-translate's own loaders, storages and handler, or a service of the app's.
import { inject, runInInjectionContext } from '@angular/core';
import type { Injector } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import { BP_LOG } from '../built-ins/browser.js';
import { BP_COOKIES } from '../built-ins/cookies.js';
import { BP_HTTP } from '../built-ins/http/http.js';
import { BP_Q } from '../built-ins/q.js';
import { Parts } from './partial-loader.js';
import { COOKIE_STORAGE, LOCAL_STORAGE } from './settings.js';
import type { LanguageStorage, Loader, Named } from './settings.js';
import type { NestedTable } from './tables.js';

function injectFetch(): (request: object) => PromiseLike<NestedTable> {
  const http = inject(BP_HTTP);
  return (request) => http({ method: 'GET', url: '', ...request }).then(({ data }) => data as NestedTable);
}

function staticFilesLoader(): Loader {
  const [fetch, q] = [injectFetch(), inject(BP_Q)];
  return ({ key, files, fileMap, $http, ...only }) =>
    q.all(
      ((files ?? [only]) as { prefix: string; suffix: string }[]).map(({ prefix, suffix }) => {
        const url = prefix + key + suffix;
        return fetch({ url: fileMap?.[url] ?? url, ...$http });
      }),
    );
}

function urlLoader(): Loader {
  const fetch = injectFetch();
  return ({ key, url, queryParameter = 'lang', $http }) => fetch({ url, params: { [queryParameter]: key }, ...$http });
}

/** angular-translate keeps the language in a cookie as JSON, and in local storage as it is. */
function cookieStorage(): LanguageStorage {
  const cookies = inject(BP_COOKIES);
  function get(key: string): unknown {
    try {
      return cookies.getObject(key);
    } catch {
      return cookies.get(key);
    }
  }
  return { get, put: (key, language) => cookies.putObject(key, language) };
}

function localOrCookieStorage(): LanguageStorage {
  try {
    const storage = localStorage;
    return { get: (key) => storage.getItem(key), put: (key, language) => storage.setItem(key, language) };
  } catch {
    return cookieStorage();
  }
}

const own: Record<string, () => unknown> = {
  $translateStaticFilesLoader: staticFilesLoader,
  $translateUrlLoader: urlLoader,
  $translatePartialLoader(): Loader {
    const parts = inject(Parts);
    return (options) => parts.load(options);
  },
  [COOKIE_STORAGE]: cookieStorage,
  [LOCAL_STORAGE]: localOrCookieStorage,
  $translateMissingTranslationHandlerLog() {
    const log = inject(BP_LOG);
    return (key: string) => log.warn(`Translation for ${key} doesn't exist`);
  },
};

export function serviceNamed<Service>(name: Named<Service>, injector: Injector): Service {
  if (typeof name !== 'string') return injector.get(name);
  const create = Object.hasOwn(own, name) && own[name];
  if (create) return runInInjectionContext(injector, create) as Service;
  throw misuse(
    `use '${name}' for translations`,
    'only AngularJS has it',
    "Give the service's token in place of its name",
  );
}
