import { libraries } from './stage.js';

const scripts = {
  kit: [libraries.kit],
  bare: [],
  'angular-permission': ['', '-ui'].map(
    (part) => `/node_modules/angular-permission/dist/angular-permission${part}.min.js`,
  ),
};

export const guardNames = Object.keys(scripts);

/** A tab with fixtures/guards loaded, and its app not yet started. */
export const loadGuarded = (stage, guard) =>
  stage.open([libraries.angularJs, libraries.router, ...scripts[guard], '/guards/app.js', '/guards/tasks.js']);

export const startGuarded = (options) => window.startApp(options);

export async function openGuarded(stage, guard, options) {
  const tab = await loadGuarded(stage, guard);
  await tab.run(startGuarded, { guard, ...options });
  return tab;
}
