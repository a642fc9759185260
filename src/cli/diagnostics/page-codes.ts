import type { Entry } from './entry.js';

/** What `migrate --page` has to say. */
export const pageCodes = {
  'page-loads-angular': {
    title: 'The page needs Angular',
    message: () => 'Every visit now loads Angular at the start, and shows nothing until it has',
    remedy: "Check the time to the first screen, and the style rules that reach the page's elements with 'body >'",
  },
  'page-controller-stays': {
    title: "The page's controller stays in AngularJS",
    message: (name: string) =>
      `${name} stays in AngularJS, because markup outside the converted part may use its names`,
    remedy: 'Move those bindings inside the page, or into the controller, before you convert the page',
  },
  'page-empty': {
    title: 'The page has no markup',
    message: () => 'The body of the page has no element to convert',
    remedy: 'Name the file that starts the app, as in --page index.html',
  },
  'page-loads-inside': {
    title: 'The page loads something in the middle of its markup',
    message: (tag: string) => `A <${tag}> stands inside the markup of the page, where Angular would not load it`,
    remedy: 'Move it to the head, or to the end of the body',
  },
  'page-declares-module': {
    title: "The app's module is declared in the page",
    message: () => "The app's module is declared in a script of the page itself",
    remedy: 'Move that script to a file of its own',
  },
} satisfies Record<string, Entry>;
