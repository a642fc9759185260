import type { App } from '../model/app.js';

export const isBelow = (version: string, floor: string): boolean =>
  version.localeCompare(floor, 'en', { numeric: true }) < 0;

export const requirerOf = (app: App, name: RegExp): App['modules'][number] | undefined =>
  app.modules.find(({ requires }) => requires.some((each) => name.test(each)));

const onlyInOne = /^(\$transitions|\$transition\$|\$stateRegistry|\$uiRouter|\$urlService|borderpost)(Provider)?$/;

/** From the manifest or a vendored copy, and failing that from what the code uses. */
export function routerOf(app: App): '0.x' | '1.x' | undefined {
  const library = app.libraries.get('ui-router');
  if (library) return isBelow(library.version, '1') ? '0.x' : '1.x';
  const usesOne =
    app.injectables.some(({ injections }) => injections.some(({ name }) => onlyInOne.test(name))) ||
    app.states.some(({ views }) => views.some(({ componentName }) => componentName));
  if (usesOne) return '1.x';
  return requirerOf(app, /^ionic$/) ? '0.x' : undefined;
}
