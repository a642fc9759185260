import type { Entry } from './entry.js';

/** What still needs AngularJS in something that was converted. */
export const tieCodes = {
  'tie-island': {
    title: 'AngularJS compiles an island',
    message: (name: string) => `The island for ${name} is compiled by AngularJS`,
    remedy: "Follow the island's own remedy, or write its markup in Angular",
  },
  'tie-service': {
    title: "A service is still AngularJS's",
    message: (name: string) => `The service ${name} is still AngularJS's`,
    remedy: (name: string) =>
      name.startsWith('$')
        ? `Replace the uses of ${name} with Angular's means`
        : `Move it with 'borderpost migrate --service ${name}', or replace it by hand`,
  },
  'tie-token': {
    title: 'Code asks AngularJS for a service that Angular has',
    message: (name: string, token: string) => `${name} is taken from AngularJS, though Angular has it as ${token}`,
    remedy: (name: string, token: string) => `Use inject(${token}) for ${name}`,
  },
  'tie-inject-scope': {
    title: "A class injects AngularJS's scope",
    message: () => 'injectScope() needs AngularJS',
    remedy:
      'Once the class has no island, call injectInherited() in its place, and injectChanges() and injectEvents() for watchers and events',
  },
  'tie-scope': {
    title: "Code needs AngularJS's scope",
    message: (name: string) => `${name} needs a real AngularJS scope`,
    remedy: 'Hand over the data that is needed in place of the scope, and write each expression as a function',
  },
  'tie-event': {
    title: 'An event comes from AngularJS',
    message: (name: string) => `Only AngularJS or one of its libraries sends the event ${name}`,
    remedy: "Use what has replaced its sender, such as a hook of ui-router's TransitionService",
  },
  'tie-filter': {
    title: 'A filter runs in AngularJS',
    message: (name: string) => `The filter ${name} runs in AngularJS`,
    remedy: (name: string) => `Convert it with 'borderpost migrate --part ${name}', or write it as a pipe`,
  },
  'tie-global': {
    title: "Code uses the global 'angular'",
    message: (name: string) => `${name} is there only while AngularJS is loaded`,
    remedy: 'Replace it with plain JavaScript',
  },
  'tie-import': {
    title: 'Code imports AngularJS or one of its libraries',
    message: (request: string) => `The package ${request} needs AngularJS`,
    remedy: 'Replace what the file takes from it, and delete the import',
  },
  'tie-unread': {
    title: 'A file of the Angular side cannot be read',
    message: (reason: string) => `Its ties are unknown, because ${reason}`,
    remedy: 'Put that right, so that the file can be read',
  },
} satisfies Record<string, Entry>;
