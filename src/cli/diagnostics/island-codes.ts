import type { Entry } from './entry.js';

const byHand = 'Write it in Angular by hand';
const keepOne = 'Keep one of them';

const fixed = (title: string, message: string, remedy = byHand) => ({ title, message: () => message, remedy });

/** A message that starts with the directive's name, as the template spells it. */
const named = (title: string, rest: string, remedy = byHand) => ({
  title,
  message: (name: string) => `${name} ${rest}`,
  remedy,
});

const ofForeignDirectives = {
  'own-directive': named(
    "One of the app's directives",
    "is one of the app's AngularJS directives",
    'Rewrite it as an Angular component or directive',
  ),
  'library-directive': {
    title: "A library's directive",
    message: (name: string, library: string, _replacement: string) => `${name} belongs to ${library}`,
    remedy: (_name: string, _library: string, replacement: string) => `Replace it with ${replacement}`,
  },
  'unknown-directive': named(
    'An unknown element or attribute',
    'is not plain HTML, so it may be a directive of a library',
    'Replace it with an Angular counterpart, or remove it if it does nothing',
  ),
  'handler-takes-row-scope': named(
    "A plain handler asks for its row's scope",
    "asks its element for the row's scope, which Angular does not make",
    'Bind the event in Angular, and pass the row to the method',
  ),
  'core-directive-overridden': fixed('A core name is reused', 'the app has a directive of its own under a core name'),
  'comment-directive': fixed('A directive in a comment', 'a directive in a comment has no translation'),
  'ng-controller': fixed(
    'ng-controller',
    'ng-controller starts a controller of its own',
    'Turn that controller into a component',
  ),
  'ng-pluralize': fixed(
    'ng-pluralize',
    'the count or the messages of ng-pluralize are not written out',
    "Write the messages as strings in 'when'",
  ),
  'ng-include': fixed(
    'ng-include',
    'ng-include loads a template that only AngularJS can choose or show',
    'Give it a fixed URL, or turn that template into a component',
  ),
  'nonstandard-element': {
    title: 'An element that Angular does not know',
    message: (name: string) => `Angular does not render <${name}> as it is`,
    remedy: 'Use a plain element',
  },
  'unrendered-element': {
    title: 'An element that Angular takes out',
    message: (name: string) => `Angular does not render <${name}> as it is`,
    remedy: 'Move it out of the template',
  },
  'tied-to-island': {
    title: 'A directive works together with an island',
    message: (name: string, line: number) => `${name} has to stay with the island on line ${line}`,
    remedy: 'Work that island off first',
  },
};

const ofExpressions = {
  'expression-syntax': { title: 'An expression is malformed', message: (error: string) => error, remedy: 'Correct it' },
  'statements-in-binding': fixed('A binding has statements', 'Angular allows one expression in a binding'),
  'assignment-in-binding': fixed(
    'A binding assigns',
    'Angular allows no assignment in a binding',
    'Move it to a method',
  ),
  'filter-in-handler': fixed(
    'A handler has a filter',
    'Angular allows no pipe in a handler, and only AngularJS has this filter',
    'Apply the filter in a method',
  ),
  'call-chain-in-handler': fixed(
    'A handler uses the result of a chain of calls',
    'Angular would have to make the first call of a chain twice',
  ),
  'computed-key': fixed('An object has a computed key', 'Angular has no computed keys'),
  'not-assignable': named('A model is no property', 'cannot be assigned to', 'Bind to a property'),
  'scope-as-value': fixed('The scope is a value', 'it hands on the scope itself', 'Pass the values that are needed'),
  'scope-internal': named("A part of the scope's API", "belongs to AngularJS's scope"),
  'parent-in-island': fixed('$parent in an island', '$parent counts the scopes around it', 'Use a controller alias'),
  'parent-in-slot': fixed(
    "$parent in an island's content",
    '$parent counts the scopes of the island around it',
    'Use a controller alias',
  ),
  'parent-variable-hidden': {
    title: '$parent reaches a hidden variable',
    message: (name: string) => `an inner loop hides the variable ${name}`,
    remedy: 'Rename one of the two variables',
  },
};

const ofBlocks = {
  'show-range': fixed('ng-show-start', 'a range that is shown as one has no translation', 'Use ng-show on each'),
  'stray-branch': named('A case or message stands alone', 'has nothing in Angular to choose it'),
  'repeat-assigned-twice': fixed("A loop's list is assigned twice", 'its list is assigned in two ways', keepOne),
  'repeat-item-assigned': {
    title: 'A row assigns to its item',
    message: (name: string) => `a row assigns to ${name}, which ng-repeat sets again whenever its list changes`,
    remedy: 'Assign to a property of the item, or to list[$index]',
  },
  'repeat-track': fixed(
    "A loop's track by has no translation",
    "its 'track by' uses a filter or a variable of the template, which Angular's track cannot",
    'Track by a property of the item, or by a method',
  ),
  'else-with-block': fixed('bp-else with a block', 'one of the pair has ng-if or ng-repeat too', 'Wrap that one'),
  'else-out-of-place': fixed('bp-else stands apart', 'it does not follow its bp-if', 'Put it right after its bp-if'),
  'messages-multiple-value': named('ng-messages-multiple with a value', 'has a value'),
  'messages-change': fixed("A message's error is in braces", 'ng-message has {{ }}', 'Use ng-message-exp'),
};

const ofForms = {
  'form-name-computed': named("A form's name is computed", 'gives the form a computed name', 'Give it a fixed one'),
  'model-on-no-field': {
    title: 'ng-model on an element that is no field',
    message: (name: string, element: string) => `${name} stands on <${element}>, which is no field`,
    remedy: byHand,
  },
  'model-input-type': {
    title: "An input's type is computed",
    message: (name: string, type: string) => `${name} on an input of type ${type} has no translation`,
    remedy: byHand,
  },
  'model-rival': named('A directive competes with ng-model', 'competes with ng-model', 'Remove it'),
  'model-content': named(
    'Content competes with ng-model',
    'competes with the content of its element',
    'Let the model alone decide',
  ),
  'model-options': named('A model option with no translation', 'has more than updateOn, debounce and allowInvalid'),
  'limit-in-parts': named("A field's limit has several parts", 'is built from several parts'),
  'options-clause': named(
    'A clause of ng-options with no translation',
    "has a 'group by' or a 'track by' that is no property of the item",
  ),
};

const ofAttributes = {
  'outlet-not-bare': fixed(
    'An outlet has more than fixed attributes',
    'the outlet has a computed name, a handler, a directive or a binding, or stands among variables or inside a directive',
    'Move those to an element around it',
  ),
  'sref-computed': named(
    "A link's params are in two forms",
    'has params with both {{ }} and expressions',
    'Remove the braces',
  ),
  'sref-on-form': named('A link is a form', 'stands on a form'),
  'sref-active-complex': named(
    'ui-sref-active watches several things',
    'is more than classes for one set of links',
    'Bind the class to $state.includes()',
  ),
  'permit-shares-params': named('A permit on a link with params', 'and a link would share their params'),
  'permit-link-params': named('A permit link has params', 'has params of its own'),
  'translate-key-in-markup': named("A translation's key is markup", 'takes its key from markup'),
  'translate-values-mixed': named('Values in two forms', 'is mixed with single values', 'Keep one form'),
  'translate-values-braces': named('Braces in values', 'has {{ }} outside a string', 'Write the values without braces'),
  'non-bindable-directives': named(
    'ng-non-bindable beside directives',
    'turns off directives on its own element',
    'Remove those directives',
  ),
  'class-contested': {
    title: 'Two directives set one class',
    message: (name: string, other: string, className: string) => `${name} and ${other} both set ${className}`,
    remedy: (_name: string, _other: string, className: string) => `Take ${className} out of one of them`,
  },
  'parity-outside-repeat': named('ng-class-odd with no rows', 'stands outside any ng-repeat'),
  'attributes-compete': {
    title: 'Two attributes set one thing',
    message: (name: string, other: string) => `${name} competes with ${other}`,
    remedy: keepOne,
  },
  'value-on-element': {
    title: 'ng-value on an element with no value',
    message: (name: string, element: string) => `${name} has no translation on <${element}>`,
    remedy: byHand,
  },
  'vetted-by-sce': named(
    'An attribute that $sce vets',
    'is vetted by $sce, which Angular does not ask',
    'Bind a value from DomSanitizer',
  ),
  'attribute-unbindable': named('An attribute that cannot be bound', 'cannot hold {{ }} in Angular'),
  'attribute-untranslated': named('ng-attr- with no translation', 'has no translation here'),
  'directive-out-of-place': named('A directive is used in an unusual way', 'has no translation as it is used here'),
};

/** Why a part of a template stays in AngularJS. */
export const islandCodes = {
  ...ofForeignDirectives,
  ...ofExpressions,
  ...ofBlocks,
  ...ofForms,
  ...ofAttributes,
} satisfies Record<string, Entry>;
