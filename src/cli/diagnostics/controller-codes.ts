import type { Entry } from './entry.js';
import { movedCodeCodes } from './moved-code-codes.js';
import { viewCodes } from './view-codes.js';

/** What `migrate` has to say of a view's controller. */
export const controllerCodes = {
  ...viewCodes,
  ...movedCodeCodes,
  'controller-extends': {
    title: 'A base class cannot be followed',
    message: () => 'It extends a class that was not found, or that cannot be followed from here',
    remedy: 'Scan a folder that holds that class, or move what is inherited into this one',
  },
  'controller-super-late': {
    title: 'Code runs before super()',
    message: () => 'The constructor runs code before super(), where a screen has no members yet',
    remedy: 'Call super() first',
  },
  'controller-base-needs-bindings': {
    title: 'A base class needs the bindings as it is made',
    message: (name: string) => `The base class's constructor may read '${name}', which an input does not have by then`,
    remedy: 'Move that code into $onInit',
  },
  'controller-decorated': {
    title: 'A member has a decorator',
    message: (name: string | undefined) => `'${name}' has a decorator, which may rely on AngularJS`,
    remedy: 'Write out what the decorator does',
  },
  'controller-computed-member': {
    title: 'A member has a computed name',
    message: () => 'A member has a computed name',
    remedy: 'Write the name out',
  },
  'controller-added-to': {
    title: 'Other code adds to the controller',
    message: (name: string) => `'${name}' is added to in a way that cannot be followed`,
    remedy: 'Declare it inside the controller, or as Name.prototype.method = function () {}',
  },
  'controller-used-as-data': {
    title: 'The controller is used as data',
    message: () => "The controller is used as data, and a screen's members include its services",
    remedy: 'Keep that data in an object of its own',
  },
  'controller-has-angular-hook': {
    title: "A member has the name of one of Angular's hooks",
    message: (name: string) => `Angular would call '${name}' by itself, which AngularJS does not`,
    remedy: 'Give it another name',
  },
  'controller-uses-arguments': {
    title: 'The controller uses its arguments',
    message: () => "The controller uses its 'arguments', and a screen's services are none",
    remedy: 'Name each one',
  },
  'controller-returns-object': {
    title: 'The controller returns an object',
    message: () => 'The controller may return another object in its place',
    remedy: 'Put those members on this, and return nothing',
  },
  'controller-uses-element': {
    title: 'The controller injects its attributes or its transclude function',
    message: (local: string) => `The controller uses ${local}`,
    remedy: 'Use bindings in place of $attrs, and ng-transclude in place of $transclude',
  },
  'controller-searches-early': {
    title: 'The controller looks for elements as it starts',
    message: () => 'The controller looks for an element as it starts, when the screen may not have made it yet',
    remedy: 'Move that work into a directive, or into $timeout',
  },
  'controller-uses-page': {
    title: 'The controller works on the page',
    message: () => 'The controller works on the page directly',
    remedy: 'Try that part by hand, and move it to viewChild()',
  },
  'injection-not-a-name': {
    title: 'An injected parameter is a pattern',
    message: () => 'An injected parameter is not a plain name',
    remedy: 'Give it a plain name',
  },
  'injection-not-annotated': {
    title: 'An annotation is too short',
    message: (parameter: string) => `The annotation names no service for '${parameter}'`,
    remedy: 'Add it, or remove the parameter',
  },
  'injection-ambiguous': {
    title: 'An injection may be a service or a resolve',
    message: (name: string) => `'${name}' may be a service or a resolve, as not all of the state's resolves were found`,
    remedy: "Declare it in the state's 'resolve', or see what 'borderpost scan' lists as unresolved",
  },
  'leftover-unused': {
    title: 'A registration is not used any more',
    message: (label: string) => `${label} is not used any more`,
    remedy: 'Remove it',
  },
  'leftover-in-use': {
    title: 'Something that a finished view used is still in use',
    message: (label: string, place: string) => `${label} is kept, because ${place} uses it`,
    remedy: 'Convert that use, and run --finish again',
  },
  'leftover-named': {
    title: 'Something that a finished view used may still be in use',
    message: (label: string, place: string) => `${label} is kept, because its name appears at ${place}`,
    remedy: 'Remove it if that means something else',
  },
  'leftover-in-doubt': {
    title: 'Something unused may be used from where the scan cannot see',
    message: (label: string, place: string | undefined) =>
      `${label} has no use that was found, and is kept because ${place ? `${place} could not be worked out` : "the app's page is not in the scanned folder"}`,
    remedy: 'Remove it if that does not use it',
  },
  'leftover-registered': {
    title: 'An unused controller or component is still registered',
    message: (label: string) => `${label} is still registered here`,
    remedy: 'Remove that, and its import',
  },
} satisfies Record<string, Entry>;
