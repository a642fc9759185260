// More controllers to run as they are and as migrated: those that share themselves with other code.

export const sharingServices = `
  .controller('Hooked', function (vm) { vm.$onInit = function () { vm.word = 'lent'; }; })
  .component('tab', { require: { tabs: '^tabs' }, bindings: { name: '@' },
    template: '<button ng-click="$ctrl.tabs.pick($ctrl.name)">Pick {{ $ctrl.name }}</button>',
    controller: function () { this.$onInit = function () { this.tabs.all.push(this.name); }; } })
  .directive('div', function () { return { restrict: 'E', link: function (scope, element, attrs) {
    if (attrs.ride === 'carousel') element.find('p').text('ridden');
  } }; })`;

export const sharingCases = {
  tabs: {
    component: `{ template: TEMPLATE, controller: function () { this.all = []; this.pick = function (name) { this.picked = name; }; } }`,
    template: `<p>{{ $ctrl.all.join() }} [{{ $ctrl.picked }}]</p> <tab name="a"></tab> <div ng-if="$ctrl.picked"><tab name="b"></tab></div>`,
    steps: ['Pick a', 'Pick b'],
    shows: ['a []', 'a,b [a]', 'a,b [b]'],
  },
  hookOfOpenController: {
    controller: `function (log) { this.$onInit = function () { this.word = 'started'; }; log.last = this; }`,
    template: `<p>{{ vm.word }}</p>`,
    shows: ['started'],
  },
  hookOfBase: {
    controller: `function ($controller) { this.$onInit = function () { this.word = 'own'; }; $controller('Hooked', { vm: this }); }`,
    template: `<p>{{ vm.word }}</p>`,
    shows: ['lent'],
  },
  hookInObject: {
    controller: `function () { var vm = this; angular.extend(vm, { $onInit: function () { vm.word = 'extended'; } }); }`,
    template: `<p>{{ vm.word }}</p>`,
    shows: ['extended'],
  },
  hooksOfMixin: {
    before: `function Mixin(log) {
        this.$onInit = function () { this.gone = log.lines.includes('mixin gone'); };
        this.$onDestroy = function () { log.add('mixin gone'); };
      }`,
    component: `{ template: TEMPLATE, controller: function (log, $state) { Mixin.call(this, log); this.again = () => $state.reload(); } }`,
    template: `<p>{{ $ctrl.gone }}</p> <button ng-click="$ctrl.again()">Again</button>`,
    steps: ['Again'],
    shows: ['false', 'true'],
  },
  replacedByMixin: {
    before: `function Mixin() { this.label = function () { return 'mixin'; }; }`,
    controller: `function () { var vm = this; vm.label = label; Mixin.call(this); vm.own = label(); function label() { return 'own'; } }`,
    template: `<p>{{ vm.label() }} {{ vm.own }}</p>`,
    shows: ['mixin own'],
  },
  resolvesOnController: {
    controller: `function () { var vm = this; vm.$onInit = function () { vm.first = vm.$resolve.item.name; }; }`,
    more: `resolve: { item: () => ({ name: 'mug' }) }`,
    template: `<p>{{ vm.first }} {{ vm.$resolve.item.name }}</p>`,
    shows: ['mug mug'],
  },
  membersOfEveryObject: {
    before: `class Sized {
        static size() { return 3; }
        constructor($scope) { $scope.a = 1; this.seen = [$scope.hasOwnProperty('a'), this.constructor.size()]; }
      }
      Sized.$inject = ['$scope'];`,
    controller: 'Sized',
    template: `<p>{{ vm.seen.join() }} {{ vm.constructor.size() }} {{ a }}</p>`,
    shows: ['true,3 3 1'],
  },
  withNoTemplate: {
    controller: `function ($scope) { $scope.who = 'parent'; }`,
    shows: [''],
  },
  'withNoTemplate.below': {
    controller: `function () {}`,
    template: `<p>{{ who }}</p>`,
    shows: ['parent'],
  },
  withNullTemplate: {
    controller: `function ($scope) { $scope.pageTitle = 'no page'; }`,
    template: null,
    more: `parent: 'shell'`,
    shows: ['frame no page'],
  },
  resolveOnView: {
    before: `angular.module('site').value('origin', 'service');`,
    inView: `resolve: { origin: function () { return 'resolve'; } }`,
    controller: `function (origin) { this.origin = origin; }`,
    template: `<p>{{ vm.origin }}</p>`,
    shows: ['service'],
  },
  guardedTag: {
    controller: `function () {}`,
    template: `<div><div data-ride="carousel"><p>a</p></div><div><p>b</p></div></div>`,
    shows: ['ridden b'],
  },
  looseTypes: {
    controller: `function ($scope) {
      var request = { ids: [] };
      function join(a, b, c) { var fields = {}; fields.a = a; if (fields !== {}) fields.b = b; return [fields.a, fields.b, c].join(); }
      request.ids.push($scope.$id > 0);
      var other = { names: [] };
      other.names.push(($scope.missing));
      $scope.all = [join(1), join(1, 2), request.ids].join(' ');
    }`,
    template: `<p>{{ all }}</p>`,
    shows: ['1,, 1,2, true'],
  },
  lenientImport: {
    isTypeScript: true,
    imports: `import { Page } from '../models/page';`,
    before: `interface PageScope extends ng.IScope { size: number }`,
    controller: `function ($scope: PageScope) { $scope.size = new Page(2).size; }`,
    template: `<p>{{ size }}</p>`,
    shows: ['4'],
  },
};

/** It fails under `strict`, and has a field that is only right with the older meaning of class fields. */
export const lenientModel = `export class Page {
  size = this.half * 2;
  service: ng.IHttpService;
  constructor(private half) {}
}
`;
