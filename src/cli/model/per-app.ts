import type { App } from './app.js';

/** Works something out once for each app. */
export function perApp<T>(find: (app: App) => T): (app: App) => T {
  const found = new WeakMap<App, T>();
  return (app) => {
    if (!found.has(app)) found.set(app, find(app));
    return found.get(app) as T;
  };
}
