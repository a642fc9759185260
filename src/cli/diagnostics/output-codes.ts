import type { Entry } from './entry.js';

const ownLiteral = 'Give the state an object literal of its own';

/** What `migrate` has to say of the code that is written. */
export const outputCodes = {
  'converter-failed': {
    title: 'The converter failed',
    message: (error: string) => `The converter failed through a fault of its own (${error})`,
    remedy: 'Please report this',
  },
  'one-big-island': {
    title: 'The screen is one big island',
    message: (island: { message: string }) => `Nearly all of the template is one big island. ${island.message}`,
    remedy: (island: { remedy: string }) => island.remedy,
  },
  'code-does-not-parse': {
    title: 'The class is not valid in a TypeScript module',
    message: (reason: string, quote: string) =>
      `The code is not valid in a TypeScript module, which is in strict mode: ${reason}, in \`${quote}\``,
    remedy: 'Rewrite that in the AngularJS code, and migrate again',
  },
  'code-does-not-compile': {
    title: 'The class does not compile',
    message: (reason: string, quote: string) => `The class would not compile: ${reason}, in \`${quote}\``,
    remedy: 'Correct that in the AngularJS code, or report this if the code is right',
  },
  'template-does-not-compile': {
    title: 'The template does not compile',
    message: (reason: string, quote: string) => `Angular would refuse the template: ${reason}, in \`${quote}\``,
    remedy: 'Write that part of the template in another way, and please report this',
  },
  'path-not-found': {
    title: 'A path in the code finds no file',
    message: (request: string) => `'${request}' would find no file from the screen's folder`,
    remedy: 'Correct the path, or load the file in a service and inject that',
  },
  'path-needs-loader': {
    title: "A file needs a loader of the app's own build",
    message: (file: string) => `'${file}' is loaded by a loader of the app's build, which the Angular side's own lacks`,
    remedy: 'Load it in a service or a constant, and inject that',
  },
  'package-not-found': {
    title: "The Angular side's build may not find a package",
    message: (name: string) => `'${name}' is neither installed nor listed in a package.json above the screen`,
    remedy: "Install it, or name it in the 'externals' or the aliases of the Angular side's build",
  },
  'view-not-literal': {
    title: 'The view is not an object literal',
    message: () => "The view is not declared by an object literal, so 'screen' has no place",
    remedy: ownLiteral,
  },
  'view-shared': {
    title: 'Several views share the declaration',
    message: () => "Its declaration also serves other views, and a 'screen' there cannot tell them apart",
    remedy: ownLiteral,
  },
  'state-not-editable': {
    title: "The state's file cannot be edited",
    message: (reason: string, _remedy: string) => `Its file cannot take a 'screen': ${reason}`,
    remedy: (_reason: string, remedy: string) => remedy,
  },
  'legacy-key-outside-view': {
    title: 'A legacy key cannot be removed',
    message: (key: string) => `'${key}' comes from outside the view's own object`,
    remedy: 'Remove it by hand',
  },
  'legacy-view-shared': {
    title: 'A legacy view is kept for another state',
    message: (state: string) => `The legacy view is kept, because its declaration also serves '${state}'`,
    remedy: (state: string) => `Migrate '${state}', and finish them together`,
  },
  'parity-check-left': {
    title: 'A parity check has lost its legacy view',
    message: () => 'This parity check has no legacy view to compare with any more',
    remedy: 'Turn its steps into a plain spec',
  },
} satisfies Record<string, Entry>;
