import type { Entry } from './entry.js';
import { filterCodes } from './filter-codes.js';

/** What a template may do that the twins in it, or its own, cannot. */
export const twinCodes = {
  'twin-rival': {
    title: 'A component shares its element with a directive that competes with it',
    message: (name: string, other: string) => `${name} cannot share its element with ${other} in Angular`,
    remedy: 'Give one of them an element of its own',
  },
  'mapping-incomplete': {
    title: 'A use has more than its mapping covers',
    message: (name: string, unmapped: string) => `The mapping of ${name} does not cover ${unmapped}`,
    remedy: 'Add that to the mapping in borderpost.config.json, or write this use by hand',
  },
  'part-transcludes-in-island': {
    title: 'ng-transclude stands in an island',
    message: (name: string) => `${name} would stay in AngularJS, where the content of an Angular template cannot go`,
    remedy: 'Put ng-transclude on a plain element of its own, or work that island off first',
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
  'twin-needs-block-scope': {
    title: "A directive may read any name of a block's scope",
    message: (name: string) =>
      `${name} may read any name of the row or block around it, and Angular makes no scope for those`,
    remedy: 'Give the directive an isolate scope, with a binding for each name that it needs',
  },
  'twin-publishes': {
    title: 'A directive sets a name on the scope around it',
    message: (name: string, property: string) => `${name} sets ${property} on this scope, where other code may use it`,
    remedy: 'Give the directive a scope of its own, and hand the value out through a binding',
  },
} satisfies Record<string, Entry>;

/** Why a part gets no twin, and what to check of one that does. */
export const partCodes = {
  ...filterCodes,
  'part-unreadable': {
    title: "A directive's definition cannot be read",
    message: (name: string) => `Some of the definition of '${name}' is worked out at run time`,
    remedy: 'Write the definition as one object',
  },
  'part-declared-twice': {
    title: 'A directive is declared twice, or decorated',
    message: (name: string) => `'${name}' is declared again, or decorated, here`,
    remedy: 'Join the two into one',
  },
  'part-key-untranslated': {
    title: 'A directive has a key with no translation',
    message: (name: string, key: string) => `The '${key}' of '${name}' has no translation`,
    remedy: 'Write it in Angular by hand',
  },
  'part-template-computed': {
    title: "A directive's template is computed",
    message: (name: string) => `The template of '${name}' is worked out at run time`,
    remedy: 'Give it one fixed template, and choose inside that with ng-if',
  },
  'part-writes-then-calls': {
    title: 'A directive assigns to the scope around it, and calls a function that may read that',
    message: (name: string, written: string, called: string) =>
      `'${name}' assigns '${written}' and calls '${called}' on the scope around it. A twin would hand the value over too late`,
    remedy: 'Give it an isolate scope, with a binding for each name that it needs',
  },
  'part-keeps-names': {
    title: 'A directive may set any name on the scope around it',
    message: (name: string) =>
      `'${name}' shares its user's scope with code that may set any name there, which its twin keeps to itself`,
    remedy: 'If its users read such a name, hand that out through a binding',
  },
  'part-uses-parent': {
    title: 'A controller reaches the scope around it through $parent',
    message: () => '$parent counts the scopes around the controller, which Angular does not make',
    remedy: 'Keep the value in an object that both scopes see, as with a controller alias',
  },
  'part-name-twice': {
    title: 'A twin would have two members of one name',
    message: (name: string, member: string) => `The twin of '${name}' would need the name '${member}' twice`,
    remedy: 'Rename one of the two',
  },
  'part-keeps-state': {
    title: 'A part keeps state between its uses',
    message: (variable: string, user: string) =>
      `All its uses share '${variable}', and ${user} would go on using AngularJS's copy`,
    remedy: 'Migrate all that uses it in one run, or move the variable to a service',
  },
  'part-keeps-element': {
    title: 'A directive with replace keeps its element',
    message: (name: string) =>
      `The root of the template of '${name}' cannot be a host, so its twin keeps an element around it, with 'display: contents'`,
    remedy: "Check the style rules that reach that root with '>', '+' or ':first-child'",
  },
} satisfies Record<string, Entry>;
