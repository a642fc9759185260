import type { Entry } from './entry.js';

const toService = 'Move it into a service or a constant, and inject that';

/** What `migrate` has to say of code that moves to another file, folder and build. */
export const movedCodeCodes = {
  'import-not-copyable': {
    title: 'An imported module cannot be in two bundles',
    message: (name: string, obstacle: string) =>
      `'${name}' cannot be imported into the Angular side's own bundle: ${obstacle}`,
    remedy: toService,
  },
  'import-needs-loader': {
    title: "An import needs a loader of the app's build",
    message: (name: string) => `'${name}' is imported through a loader of the app's own build`,
    remedy: toService,
  },
  'variable-of-wrapper': {
    title: 'Code uses a parameter of a function around it',
    message: (name: string) => `'${name}' is a parameter of a function around this code`,
    remedy: 'Inject it where it is used',
  },
  'module-name-unknown': {
    title: "A module's name in RequireJS is not known",
    message: (request: string) => `It is not known under which name RequireJS keeps '${request}'`,
    remedy: "Ask for it by its name from the 'baseUrl'",
  },
  'variable-is-namespace': {
    title: 'Code uses a TypeScript namespace',
    message: (name: string) => `'${name}' is a TypeScript namespace, which other files may add to`,
    remedy: toService,
  },
  'variable-shared': {
    title: 'Code shares a variable with code that stays',
    message: (name: string) =>
      `'${name}' is shared with code that stays in AngularJS, and a copy would not follow its changes`,
    remedy: toService,
  },
  'variable-of-build': {
    title: 'The build fills a variable in',
    message: (name: string) => `'${name}' is filled in by the app's own build, which does not make the screen`,
    remedy: 'Move that value into a constant, and inject it',
  },
  'variable-undeclared': {
    title: 'Code assigns to a variable of another script',
    message: (name: string) => `'${name}' is declared with let in another script, where a module cannot assign to it`,
    remedy: toService,
  },
  'helper-names-controller': {
    title: 'A helper refers to the controller',
    message: () => 'A helper outside the controller refers to the controller',
    remedy: 'Move the helper into it',
  },
  'code-untranslatable': {
    title: 'Code uses eval, with or JSX',
    message: (construct: string) => `The code uses ${construct}`,
    remedy: 'Move that code into a service',
  },
  'code-aliases-arguments': {
    title: 'arguments follows the parameters',
    message: () => "'arguments' changes with the function's parameters here, which it does not in a module",
    remedy: 'Assign to a new variable, and pass that on by name',
  },
  'code-inspects-calls': {
    title: 'Code asks which function is running',
    message: (construct: string) => `The code uses ${construct}, which fails in a module`,
    remedy: 'Give the function a name, and use that',
  },
  'code-writes-read-only': {
    title: 'A write may go to a read-only property',
    message: () =>
      'This may write to a frozen object or to a getter, which a plain script ignores and a module refuses',
    remedy: 'Remove the write if it does nothing',
  },
  'code-loses-this': {
    title: 'A method is used as a callback',
    message: (name: string) => `'${name}' uses this and is called on nothing here, where the screen calls it on itself`,
    remedy: 'Check that what it does to this is meant for the screen',
  },
  'path-computed': {
    title: 'A path to a module is computed',
    message: () => "This path is worked out at run time, so it cannot be followed from the screen's folder",
    remedy: 'Write each path out, or load the file in a service',
  },
  'code-awaits-q': {
    title: 'await relies on $q',
    message: () => "The app puts $q in the place of Promise, which Angular's await would not use",
    remedy: 'Use .then() in its place',
  },
} satisfies Record<string, Entry>;
