import type { App } from './app.js';

/** Whether the names of replaced libraries stand for the kit's modules. */
export const usesCompat = (app: App): boolean =>
  (app.libraries.has('borderpost') && !app.libraries.has('angular-permission')) ||
  [...app.scripts, ...app.templates].some(({ text }) => /borderpost[/-]compat/.test(text));
