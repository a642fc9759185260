import type { Entry } from './entry.js';

/** Why a directive's factory or its link functions cannot become a class. */
export const linkCodes = {
  'link-not-found': {
    title: 'A link function cannot be found',
    message: (name: string) => `The link function of '${name}' is chosen or made at run time`,
    remedy: 'Give the directive one function for each of pre and post',
  },
  'link-compiles': {
    title: 'The directive compiles markup',
    message: () => 'The directive calls $compile, and not just to fill its element from one fixed template',
    remedy: 'Move the markup into its template, and choose between the variants with ng-if or ng-switch',
  },
  'link-changes-template': {
    title: 'The directive changes its markup before that is compiled',
    message: () => "The directive's compile function works on its element or sets an attribute",
    remedy: 'Do that in the link function, or write the result into the templates',
  },
  'link-transcludes': {
    title: 'The directive places its content by hand',
    message: () => 'The directive calls its transclude function',
    remedy: 'Use ng-transclude in its template, or ng-if where it is used',
  },
  'link-stops-compiling': {
    title: 'The directive changes how its element is compiled',
    message: (key: string) => `The directive has '${key}', which Angular has no counterpart of`,
    remedy: 'Leave it out if nothing depends on it',
  },
  'link-asks-angularjs': {
    title: 'The code asks an element for something of AngularJS',
    message: (method: string) => `The code calls ${method}() on an element, which only AngularJS can answer`,
    remedy: 'Use a binding, require or an injected service',
  },
  'link-keeps-state': {
    title: 'The directive keeps state between its uses',
    message: (name: string) => `All uses of the directive share '${name}', and its twin would have a second one`,
    remedy: 'Move it into a service, or into the link function',
  },
  'link-factory-acts': {
    title: "The directive's factory does work of its own",
    message: () => "The directive's factory runs this once, whereas its twin has no factory",
    remedy: 'Move it into a service, or into the link function',
  },
  'link-uses-this': {
    title: "A link function uses the directive's definition",
    message: () => "The link function uses 'this', which there is the directive's definition",
    remedy: 'Use variables of the factory in its place',
  },
  'link-sets-up-early': {
    title: 'The controller needs its element before its bindings',
    message: () => "As it is made, the controller both sets a binding and uses its element's content or attributes",
    remedy: 'Move the work on the element into $onInit or $postLink',
  },
  'link-hands-scope-on': {
    title: 'The directive hands on the scope of its place',
    message: (name: string) => `'${name}' gives its user's scope to code that may read or set any name there`,
    remedy: 'Give it an isolate scope, with a binding for each name that it needs',
  },
  'link-seeks-directive': {
    title: "The code looks for an attribute of AngularJS's",
    message: (text: string) =>
      `The code looks for '${text}', and an element that Angular renders has no such attribute`,
    remedy: 'Look for a class or a plain attribute in its place',
  },
  'link-parameter': {
    title: "A link function's parameter cannot be followed",
    message: () =>
      'The link function takes this parameter, or its list of controllers, in a way that cannot be followed',
    remedy: 'Give each parameter a plain name, and take each controller by its index or key',
  },
  'link-expression': {
    title: "An attribute's expression is used in a way that cannot be followed",
    message: (attribute: string) =>
      `The expression in '${attribute}' is not just watched, evaluated or assigned on the scope of the directive's place`,
    remedy: "Declare it as a binding, with '<', '=' or '&'",
  },
} satisfies Record<string, Entry>;
