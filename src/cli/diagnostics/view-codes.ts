import type { Entry } from './entry.js';

const scanMore = 'Scan a folder that holds it, with --include if it was skipped';
const setItHere = 'Get it from a service or a resolve, or set it in the controller';
const shareIt = 'Share that data through a service or an object on the scope';

/** What `migrate` has to say of a view's declaration, and of the scopes around and below it. */
export const viewCodes = {
  'view-has-provider': {
    title: 'A provider chooses a part of the view',
    message: (key: string) => `Its ${key} chooses at run time`,
    remedy: 'Give each choice a state, or choose with ng-if',
  },
  'view-template-left-out': {
    title: "A view's template could not be read",
    message: (reason: string) => reason,
    remedy: 'Then run migrate again',
  },
  'view-template-not-html': {
    title: "A view's template is written in another language",
    message: (file: string) => `The template is made from ${file}, and only HTML is read`,
    remedy: 'Compile it to an HTML file beside it, and run migrate again',
  },
  'view-part-not-found': {
    title: "A view's component, controller or template was not found",
    message: (part: string, name?: string) => `The ${part} ${name === undefined ? '' : `'${name}' `}was not found`,
    remedy: (part: string, _name?: string) =>
      part === 'template'
        ? `${scanMore}. If the build renames it, map its URL under 'templates' in borderpost.config.json`
        : scanMore,
  },
  'view-template-guessed': {
    title: "A view's template was found by its name",
    message: (url: string, file: string) => `No file is at '${url}', so ${file} was taken for its name`,
    remedy: "Check that, and say so under 'templates' in borderpost.config.json",
  },
  'view-without-template': {
    title: 'A view has no template',
    message: () => 'No template was found',
    remedy: 'Give it a template',
  },
  'view-template-computed': {
    title: "A view's template is computed",
    message: () => 'The template is worked out at run time',
    remedy: 'Give the view one fixed template',
  },
  'view-template-empty': {
    title: "A view shows its outlet's content",
    message: (file: string) => `An empty template shows its outlet's own content, as ${file} has`,
    remedy: 'Give the view a template',
  },
  'view-template-built': {
    title: 'The build fills a template in',
    message: () => "The app's build fills this part of the template in",
    remedy: 'Write the value out, or give it through the controller',
  },
  'view-template-marked': {
    title: 'A template has marks for a build step',
    message: () => '[[…|…]] looks like a mark for a build step, which does not see the new template',
    remedy: 'Run that step on the Angular side too',
  },
  'view-other-braces': {
    title: 'The app has other interpolation symbols',
    message: () => 'The app has interpolation symbols of its own',
    remedy: 'Go back to {{ and }}',
  },
  'view-renames-resolve': {
    title: 'A view has resolveAs',
    message: () => 'The view renames $resolve',
    remedy: 'Remove resolveAs',
  },
  'view-styled-as-child': {
    title: 'A style rule takes the view for a child of its outlet',
    message: (parent: string, child: string) =>
      `'${parent} > ${child}' may style this view, and will not reach through the screen's own element`,
    remedy: (parent: string, child: string) => `Add '${parent} > * > ${child}' to the rule`,
  },
  'component-has-directive-key': {
    title: 'A component has a key that Angular lacks',
    message: (name: string, key: string) => `'${name}' has '${key}', which an Angular component lacks`,
    remedy: (_name: string, key: string) =>
      `Do without '${key}', or show it from the view's template, where it stays an island`,
  },
  'component-binds-to-scope': {
    title: 'A view shows a directive that binds to its scope',
    message: (name: string) => `'${name}' is a directive that binds to its scope`,
    remedy: 'Turn it into a component',
  },
  'component-links-early': {
    title: '$postLink would run early',
    message: (name: string) => `$postLink would run before the directives that require '${name}' have started`,
    remedy: 'Move that work to where they call it, or into $timeout',
  },
  'component-expression-binding': {
    title: 'A component has an & binding',
    message: (name: string) => `'${name}' is an & binding`,
    remedy: 'Bind the function with <, and call it with plain arguments',
  },
  'component-binding-unresolved': {
    title: 'No resolve fills a binding',
    message: (name: string) => `No resolve fills the binding '${name}', and an input would not behave as it does then`,
    remedy: (name: string) => `Resolve '${name}' in the state, or remove the binding`,
  },
  'component-needs-bindings-early': {
    title: "A component's constructor needs its bindings",
    message: () => 'The constructor needs its bindings, and $onChanges needs the constructor',
    remedy: 'Move the code that needs bindings into $onInit',
  },
  'scope-depth': {
    title: 'Code counts the scopes around it',
    message: () => 'It counts on the depth of the scopes around it, through $parent.$parent',
    remedy: setItHere,
  },
  'scope-name-untraced': {
    title: 'Code relies on a name that no scope sets',
    message: (name: string) => `It relies on $scope.${name}, which no scope around it was found to set`,
    remedy: setItHere,
  },
  'scope-name-unset': {
    title: 'A template reads a name that no scope sets',
    message: (name: string) => `Nothing was found to set '${name}', so it is read from the AngularJS scope as before`,
    remedy: 'Remove it if it is left over',
  },
  'scope-reached-by-code': {
    title: 'Code reaches a scope that Angular does not make',
    message: (key: string) => `It reaches another scope through ${key}, and Angular makes no such scope`,
    remedy: 'Share that data through a service, a binding or an event',
  },
  'scope-reached-by-template': {
    title: "A component's template reaches the scope around it",
    message: () => 'It reaches another scope through $parent, and Angular makes no such scope',
    remedy: setItHere,
  },
  'scope-written-by-child': {
    title: "A child state writes to the screen's scope",
    message: (name: string) => `A child state reaches this screen's scope through $parent.${name}`,
    remedy: shareIt,
  },
  'scope-handed-on-by-child': {
    title: "A child state hands the screen's scope on",
    message: () => 'A child state hands $parent to other code, whose writes to it would not reach this screen',
    remedy: shareIt,
  },
  'scope-as-this': {
    title: "A scope's function uses this",
    message: () => 'A function of the scope uses this, which is the scope of whatever part of the template calls it',
    remedy: 'Use $scope in its place, and pass loop variables as arguments',
  },
} satisfies Record<string, Entry>;
