import type { Entry } from './entry.js';

/** Why one use of a library's directive stays in AngularJS, although the kit has a twin of that directive. */
export const libraryCodes = {
  'library-option': {
    title: "A library's option has no translation",
    message: (name: string, option: string) => `${name} is used with ${option}, which its Angular twin cannot take`,
    remedy: 'Do without that, or write this use in Angular by hand',
  },
  'library-version': {
    title: "A library's release has other markup",
    message: (name: string, version: string) =>
      `${name} has other markup or options in ${version} than its Angular twin`,
    remedy: 'Update the library to its last release first',
  },
  'library-customised': {
    title: "The app has changed a library's directive",
    message: (name: string, change: string) => `${name} is not as its library made it: the app ${change}`,
    remedy: 'Remove that change, or write an Angular component that has it',
  },
} satisfies Record<string, Entry>;
