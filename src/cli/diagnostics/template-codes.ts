import type { Entry } from './entry.js';
import { islandCodes } from './island-codes.js';
import { twinCodes } from './part-codes.js';

/** What `migrate` has to say of a view's markup. These block the screen; `islandCodes` do so only where no island helps. */
export const templateCodes = {
  ...islandCodes,
  ...twinCodes,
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
  'names-unsettled': {
    title: 'The scope of a name is unclear',
    message: () => 'the scope of some of its names cannot be settled',
    remedy: 'Write it in Angular by hand',
  },
} satisfies Record<string, Entry>;
