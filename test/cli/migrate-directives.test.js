import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { templateAppOf } from '../../dist/esm/cli/convert/read/directives.js';
import { scan } from './scan-support.js';

/** What is found of the directive with this definition, without the facts that are empty or false. */
function findingsOf(definition, before = '') {
  const app = scan(`${before}
    angular.module('app', []).directive('it', function ($parse, $compile, Totals) { return ${definition}; });`);
  const { behaviour } = templateAppOf(app).directives.get('it')[0];
  return behaviour && Object.fromEntries(Object.entries(behaviour).filter(([, fact]) => fact === true || fact.length));
}

const link = (body) => `{ link: function (SCOPE, ELEMENT, ATTRS) { ${body} } }`;
const reads = { usesScopeNames: true };
const writesTotal = { assignedProperties: ['total'], scopeWrites: ['total'], usesScopeNames: true };
const anything = { writesUnknownNames: true, usesScopeNames: true, leavesScope: true };
const touches = { touchesContent: true };

const cases = {
  'a read of the scope': [link('alert(SCOPE.total);'), reads],
  'a write through an alias': [link('var own = SCOPE; own.total = 1;'), writesTotal],
  'a write in a helper': [link('fill(SCOPE);'), writesTotal, 'function fill(target) { target.total++; }'],
  'a write in a watch': [link('SCOPE.$watch(function (given) { given.total = 1; });'), writesTotal],
  'a watched name': [link("SCOPE.$watch('total', alert);"), reads],
  'a destructured scope': ['function ({ total }) { alert(total); }', reads],
  'a pre-link function': ['{ link: { pre(SCOPE) { SCOPE.total = 1; } } }', writesTotal],
  'a link that compile returns': ['{ compile: () => (SCOPE) => alert(SCOPE.total) }', { ...reads, ...touches }],
  'an annotated controller': ["{ controller: ['$scope', function (SCOPE) { SCOPE.total = 1; }] }", writesTotal],
  'a scope kept in a field': [
    "{ controller: ['$scope', class { constructor(SCOPE) { this.kept = SCOPE; } show() { alert(this.kept.total); } }] }",
    { ...reads, assignedProperties: ['kept'] },
  ],
  'a scope that is handed on': [link("$compile('<p></p>')(SCOPE);"), anything],
  'the use of arguments': [
    link('plugin.apply(null, arguments);'),
    { ...anything, ...touches, readsUnknownAttributes: true },
  ],
  'attributes that are evaluated': [
    link("var get = $parse(ATTRS.from); SCOPE.$watch(ATTRS['to'], () => get(SCOPE)); ATTRS.$observe('hint', alert);"),
    { attributes: ['from', 'to', 'hint'] },
  ],
  'a template that goes up': ["{ scope: {}, template: '<p>{{ $parent.total }}</p>' }", { leavesScope: true }],
  'a template that writes': [`{ template: '<input ng-model="total">' }`, { assignedProperties: ['total'] }],
  'comments and prose': [link("/* scope.total = element.html() */ alert('scope.total, $parent');"), {}],
  'a class on the element': [link("$(ELEMENT).addClass('a').css('top', 0);"), {}],
  'a search at the end of a chain': [link("ELEMENT.addClass('a').find('b');"), touches],
  'a listener that looks': [
    link("ELEMENT.on('submit', () => ELEMENT[0].querySelector('b').focus());"),
    { listens: true },
  ],
  'a listener that moves': [link("ELEMENT.on('click', () => ELEMENT.html(''));"), { ...touches, listens: true }],
  'an element that is handed on': [link('plugin.start(ELEMENT[0]);'), touches],
  'a search of the page': [link("$('.row').hide();"), touches],
  "a service's method as the link": [
    '{ link: Totals.link }',
    writesTotal,
    "angular.module('app').factory('Totals', () => ({ link: function (given) { given.total = 1; } }));",
  ],
  'a link that cannot be found': ['{ link: plugin.linker() }', undefined],
};

describe("a directive's behaviour, whatever its parameters are called", () => {
  const namings = [
    { SCOPE: 'scope', ELEMENT: 'element', ATTRS: 'attrs' },
    { SCOPE: 'element', ELEMENT: 's', ATTRS: 'scope' },
  ];
  for (const [name, [definition, expected, before]] of Object.entries(cases)) {
    test(name, () => {
      for (const naming of namings) {
        const named = definition.replace(/SCOPE|ELEMENT|ATTRS/g, (role) => naming[role]);
        assert.deepEqual(findingsOf(named, before), expected, named);
      }
    });
  }
});
