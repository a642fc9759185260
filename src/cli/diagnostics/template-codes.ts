import type { Entry } from './entry.js';
import { islandCodes } from './island-codes.js';
import { libraryCodes } from './library-codes.js';
import { twinCodes } from './part-codes.js';

/** What `migrate` has to say of a view's markup. These block the screen; `islandCodes` do so only where no island helps. */
export const templateCodes = {
  ...islandCodes,
  ...twinCodes,
  ...libraryCodes,
  'expression-too-long': {
    title: 'An expression is too long',
    message: (limit: number) => `An expression is longer than the limit of ${limit} characters`,
    remedy: 'Move it to a method',
  },
  'expression-too-deep': {
    title: 'An expression nests too deeply',
    message: (limit: number) => `An expression nests deeper than the limit of ${limit} levels`,
    remedy: 'Move it to a method',
  },
  'elements-too-deep': {
    title: 'Elements nest too deeply',
    message: (limit: number) => `Elements nest deeper than the limit of ${limit} levels`,
    remedy: 'Close the elements that are left open, or move the inner ones to a component',
  },
  'server-tag': {
    title: 'A server fills the view in',
    message: (excerpt: string) =>
      `${excerpt} looks like a tag that a server fills in, and no server sees an Angular template`,
    remedy:
      'Give the value through a resolve or a service. If it is plain text, write its first character as an entity',
  },
  'ng-transclude-in-view': {
    title: 'A routed view has ng-transclude',
    message: () => 'ng-transclude has no content in a routed view',
    remedy: 'Remove it',
  },
  'wrapper-unknown': {
    title: 'An unknown directive stands around Angular content',
    message: (name: string) => `Nothing is known of ${name}, so it is taken to leave the content of its element alone`,
    remedy: 'Try the screen. If the directive reads or moves that content, put the content into the island',
  },
  'include-urls-presumed': {
    title: 'The templates of a computed ng-include are taken from the source',
    message: (urls: string[]) => `ng-include is taken to show no other template than ${urls.join(', ')}`,
    remedy: 'If its URL can have another value, such as one from the server, add a @case for that',
  },
  'controller-inherits-late': {
    title: 'An inherited name may be out of date',
    message: (name: string) =>
      `'${name}' is now an input, so a value that the code around has only just given it is not seen here yet`,
    remedy: 'If that code replaces the value, have it pass the new one, or keep it in an object that both share',
  },
  'names-unsettled': {
    title: 'The scope of a name is unclear',
    message: () => 'the scope of some of its names cannot be settled',
    remedy: 'Write it in Angular by hand',
  },
} satisfies Record<string, Entry>;
