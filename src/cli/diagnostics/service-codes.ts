import type { Entry } from './entry.js';

const byHand = 'Move it by hand, and list it in moved-services.ts';

/** What `migrate` has to say of a service that it moves. */
export const serviceCodes = {
  'service-not-found': {
    title: "A service's code could not be found",
    message: (name: string) => `The code that makes '${name}' could not be found`,
    remedy: 'Register it with a function, a class or a name for one',
  },
  'service-not-editable': {
    title: 'One call registers several services',
    message: (name: string) => `'${name}' is registered by a call that registers other things too`,
    remedy: 'Give it a call of its own, with its name and its function',
  },
  'service-registered-twice': {
    title: 'A name is registered more than once',
    message: (name: string, other: string) =>
      `'${name}' is also registered at ${other}, and the order of the modules decides which one counts`,
    remedy: 'Remove the one that is not used',
  },
  'service-of-angularjs': {
    title: "A service replaces one of AngularJS's own",
    message: (name: string) => `'${name}' replaces a service that AngularJS itself needs`,
    remedy: 'Leave it until AngularJS goes, and give Angular a provider that does the same',
  },
  'service-added-to': {
    title: "Code beside a service's function adds to it",
    message: (name: string) => `This adds to the prototype of '${name}' in a way that cannot move with it`,
    remedy: 'Assign each method in a statement of its own, or write a class',
  },
  'service-in-cycle': {
    title: 'Services inject each other',
    message: (name: string) => `'${name}' injects itself through other services`,
    remedy: 'Break the circle',
  },
  'service-needs-page': {
    title: 'The page would have to load Angular first',
    message: (role: string) =>
      `It is used by ${role} as the app starts, and no page was found that could be made to load Angular first`,
    remedy: "Load the Angular side's script after angular.js and before the app starts, and then add --angular-first",
  },
  'provider-not-movable': {
    title: 'A provider is used in a way that cannot move',
    message: (name: string) => `'${name}' is used here in a way that only AngularJS's config phase allows`,
    remedy: `Call it only in plain statements of one config block. Or: ${byHand}`,
  },
  'decorator-stays': {
    title: 'A decorator stays in AngularJS',
    message: (name: string) => `'${name}' is decorated here, and either that service or the decorator cannot move`,
    remedy: 'It goes on working for both frameworks. Fold it into the service once that has moved',
  },
  'service-loads-angular-first': {
    title: 'The first screen now loads Angular',
    message: (role: string) => `It is used by ${role} as the app starts, so the first screen now loads Angular`,
    remedy: 'If that is too early, undo this and move the service last',
  },
  'service-kept-for-start': {
    title: 'AngularJS keeps its own registration',
    message: (name: string) =>
      `'${name}' may be needed before Angular runs, so this registration stays, and both frameworks use its value`,
    remedy: 'Make any change in both places, until AngularJS goes',
  },
  'service-has-no-user': {
    title: 'Nothing is seen to inject a service',
    message: (name: string) => `Nothing is seen to inject '${name}', so no state waits for it`,
    remedy: 'If a library asks for it by name, have the page load Angular first',
  },
  'service-source-left': {
    title: "A moved service's old code is still there",
    message: (name: string) => `The old code of '${name}' is no longer registered, and other files may still name it`,
    remedy: 'Delete it once nothing imports it',
  },
  'provider-settings-moved': {
    title: "A provider's settings have moved with it",
    message: (name: string) => `'${name}' no longer has its methods in AngularJS's config phase`,
    remedy: 'Change any spec that configures it',
  },
} satisfies Record<string, Entry>;
