/** An `error` breaks the app now or on ui-router 1.x, and a `warning` may. A `note` does not fail the check. */
export type Severity = 'error' | 'warning' | 'note';

interface Rule {
  severity: Severity;
  title: string;
  /** Left out where each finding brings its own. */
  remedy?: string;
}

export const polyfill =
  "load release/stateEvents.js after ui-router (with a bundler, import '@uirouter/angularjs/lib/legacy/stateEvents.js') and add 'ui.router.state.events' to the modules that the app requires";

/** Every code, in the order in which to deal with them. Baselines hold the codes, so they never change. */
export const checkCodes = {
  'unread-file': {
    severity: 'error',
    title: 'A file could not be read, so it was not checked',
    remedy: 'Put the file right. To accept it as it is, use a baseline or --ignore unread-file.',
  },
  'old-angularjs': {
    severity: 'error',
    title: 'AngularJS is too old',
    remedy: "Move to AngularJS 1.5 or later, by AngularJS's migration guide.",
  },
  'old-router': {
    severity: 'error',
    title: 'ui-router is on 0.x',
    remedy:
      "Replace angular-ui-router with @uirouter/angularjs 1.x, in the manifest (with Bower, only the version changes) and in any vendored copy. Its release/angular-ui-router.js takes the place of the old file, and the module is still 'ui.router'. Make the other changes listed here in the same step.",
  },
  'state-event-guard': {
    severity: 'error',
    title: 'A guard listens to an event that ui-router 1.x does not send',
    remedy: `Before you ship 1.x, ${polyfill}. Or make the guard a $transitions.onBefore hook, which returns false to cancel and $state.target(name) to redirect.`,
  },
  'state-event': {
    severity: 'error',
    title: 'A listener waits for an event that ui-router 1.x does not send',
    remedy: `Use the hook that is named, and call the function that it returns when the scope is destroyed. Or ${polyfill}.`,
  },
  'router-extras': {
    severity: 'error',
    title: 'ui-router-extras does not work with ui-router 1.x',
    remedy:
      "Use @uirouter/sticky-states and @uirouter/dsr for sticky states and deep redirects, a state named 'x.**' with lazyLoad for a future state, and transition.from() for the previous state.",
  },
  'router-import': {
    severity: 'error',
    title: 'ui-router 1.x is imported differently',
    remedy: "Write import uiRouter from '@uirouter/angularjs', or require('@uirouter/angularjs').default.",
  },
  'two-parents': {
    severity: 'error',
    title: 'A state has both a dotted name and a parent key',
    remedy: "Delete the 'parent' key. The name gives the same parent.",
  },
  'ignored-view-key': {
    severity: 'error',
    title: "A state has view keys beside 'views'",
    remedy: "Delete them, since 0.x ignores them, or move them into an entry of 'views'.",
  },
  'resolve-in-view': {
    severity: 'error',
    title: 'A view has resolves of its own',
    remedy: "Move them to the state's 'resolve'.",
  },
  'resolve-this': {
    severity: 'error',
    title: "A resolve uses 'this'",
    remedy: "Inject '$state$', which is the state that declares the resolve.",
  },
  'params-list': {
    severity: 'error',
    title: "'params' is a list",
    remedy: 'Make it an object of defaults, such as { id: null }.',
  },
  'missing-param': {
    severity: 'error',
    title: 'A link leaves out a path param',
    remedy: "Pass the param, or make it optional with a default in the state, such as params: { id: '' }.",
  },
  'notify-false': {
    severity: 'error',
    title: "ui-router 1.x has no 'notify: false'",
    remedy:
      'Drop the option and declare the params that change as { dynamic: true }, so that the URL changes and the view stays.',
  },
  'state-params-write': {
    severity: 'error',
    title: "Code changes the router's params",
    remedy: "Change a copy, angular.copy($stateParams). To change the URL, call $state.go('.', { name: value }).",
  },
  'router-internals': {
    severity: 'error',
    title: 'Code uses a part of ui-router that 1.x lacks',
    remedy: "Read a resolve with $transition$.injector().get(name), or from the view's $scope.$resolve.",
  },
  'hook-result': {
    severity: 'warning',
    title: 'onEnter or onExit returns a value',
    remedy: 'Return nothing: drop the return, or put braces round the body of the arrow function.',
  },
  'own-data-keys': {
    severity: 'warning',
    title: "Code reads only the own keys of a state's data",
    remedy: "Read the key itself, test it with 'in', or loop with for…in.",
  },
  'state-glob': {
    severity: 'warning',
    title: "A pattern that ends in '.*' no longer matches the parent",
    remedy: "Write '.**' to match the state and everything below it.",
  },
  'remote-template': {
    severity: 'warning',
    title: 'A template comes from another origin',
    remedy: 'List its origin with $sceDelegateProvider.resourceUrlWhitelist.',
  },
  'logged-redirect': {
    severity: 'note',
    title: 'Redirects will be logged as errors',
    remedy:
      'Quiet them in a run block: $state.defaultErrorHandler(function (error) { if (error.type !== 2 && error.type !== 3) $log.error(error); }). Type 2 is a superseded move and 3 a cancelled one.',
  },
  'old-permission-service': { severity: 'error', title: 'A service of an old angular-permission is injected' },
  'unenforced-rule': { severity: 'warning', title: 'Nothing enforces an access rule' },
  'ineffective-guard': {
    severity: 'warning',
    title: 'A guard cannot stop the move',
    remedy:
      "Give the states a 'permit'. Or guard them in a $transitions.onBefore hook that returns its answer: false, $state.target(name), or a promise of either.",
  },
  'hidden-access-rule': {
    severity: 'warning',
    title: "A child's data hides its parent's access rule",
    remedy:
      "Delete the child's key to inherit the rule, or give each state a 'permit', since those of all ancestors must hold. A child that is meant to be open must move out from under the parent.",
  },
  orphan: { severity: 'error', title: "A state's parent is not declared" },
  'redirect-cycle': { severity: 'error', title: 'Redirects go round in a circle' },
  'missing-target': { severity: 'error', title: 'A link or a redirect leads nowhere' },
  'shadowed-url': { severity: 'warning', title: "Another state takes a state's URL" },
  'repeated-url': { severity: 'warning', title: "A state repeats its parent's URL" },
  'missing-outlet': { severity: 'warning', title: 'A view has no outlet' },
  'undefined-permit': { severity: 'warning', title: 'A rule names a right that nothing grants' },
  'unset-permit': { severity: 'warning', title: 'A rule is undefined' },
  'unreachable-sign-in': { severity: 'error', title: 'Guests cannot reach the sign-in state' },
  'injection-mismatch': {
    severity: 'error',
    title: 'An annotation does not match its parameters',
    remedy: 'List one name for each parameter, in the same order.',
  },
  'implicit-injection': {
    severity: 'warning',
    title: 'An injection breaks when minified',
    remedy:
      "Name the services in $inject or in an array, as in ['$http', function ($http) {}], or add babel-plugin-angularjs-annotate to the build. ng-strict-di on the page proves that none is left.",
  },
} satisfies Record<string, Rule>;

export type Code = keyof typeof checkCodes;

export const codes = Object.keys(checkCodes) as Code[];
