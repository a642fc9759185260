import type { Entry } from './entry.js';

/** Why one use of a directive stays an island although the directive has a twin. */
export const twinCodes = {
  'twin-rival': {
    title: 'A component shares its element with a directive that competes with it',
    message: (name: string, other: string) => `${name} cannot share its element with ${other} in Angular`,
    remedy: 'Give one of them an element of its own',
  },
  'twin-requires': {
    title: 'A directive needs another that stays in AngularJS',
    message: (name: string, other: string) => `${name} needs ${other}, which Angular does not run here`,
    remedy: (_name: string, other: string) => `Convert ${other} first`,
  },
  'twin-searches-island': {
    title: 'A directive looks into content that is still AngularJS',
    message: (name: string, inner: string) => `${name} looks into its content at once, and ${inner} would come later`,
    remedy: (_name: string, inner: string) => `Convert ${inner} first`,
  },
  'twin-publishes': {
    title: 'A directive sets a name on the scope around it',
    message: (name: string, property: string) => `${name} sets ${property} on this scope, where other code may use it`,
    remedy: 'Give the directive a scope of its own, and hand the value out through a binding',
  },
} satisfies Record<string, Entry>;
