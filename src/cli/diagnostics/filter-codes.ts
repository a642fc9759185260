import type { Entry } from './entry.js';

/** Why one of the app's filters gets no pipe. Templates then reach it through `bpFilter`. */
export const filterCodes = {
  'filter-unreadable': {
    title: "A filter's code cannot be found",
    message: (name: string) => `The function that makes the filter '${name}' is not in the scanned source`,
    remedy: 'Register it as a plain function',
  },
  'filter-keeps-state': {
    title: 'A filter keeps state between its uses',
    message: (name: string, variable: string) =>
      `All uses of the filter '${name}' share '${variable}', and a pipe would have a copy`,
    remedy: 'Move the variable to a service, and inject that',
  },
  'filter-starts-work': {
    title: 'A filter starts work when it is made',
    message: (name: string) =>
      `The filter '${name}' starts a request, a timer or a listener, which a pipe would start again`,
    remedy: 'Move that to a service, and inject it',
  },
} satisfies Record<string, Entry>;
