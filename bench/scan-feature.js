// One feature of the app that bench/scan.js generates: six scripts and four templates, of the sizes that real apps have.
const fields = ['name', 'owner', 'status', 'region', 'price', 'quantity', 'created', 'updated'];
const each = (write) => fields.map(write).join('\n');
const wrapped = (code) => `(function () {\n  'use strict';\n\n${code}\n})();\n`;

const routes = (id, folder) => `  angular.module('app.${id}', ['ui.router']).config(routes);
  routes.$inject = ['$stateProvider'];
  function routes($stateProvider) {
    var base = '${folder}/';
    $stateProvider
      .state('${id}', { url: '/${id}', abstract: true, template: '<ui-view></ui-view>', data: { roles: ['member'] } })
      .state('${id}.list', {
        url: '?page&sort',
        templateUrl: base + 'list.html',
        controller: '${id}ListController as vm',
        resolve: { items: ['${id}Api', '$stateParams', function (api, params) { return api.list(params.page); }] }
      })
      .state('${id}.edit', {
        url: '/{id:int}',
        views: { '': { templateUrl: base + 'edit.html', controller: '${id}EditController', controllerAs: 'vm' } },
        resolve: { items: ['${id}Api', '$stateParams', function (api, params) { return api.get(params.id); }] }
      });
  }`;

const controller = (id, name) => `  angular.module('app.${id}').controller('${id}${name}Controller', Controller);
  Controller.$inject = ['$scope', '$state', '${id}Api', 'items'];
  function Controller($scope, $state, api, items) {
    var vm = this;
    vm.items = items;
    vm.open = function (item) { $state.go('${id}.edit', { id: item.id }); };
${each(
  (field) => `    // Saves the ${field}, and puts the old one back if the server refuses.
    vm.save_${field} = function (item, value) {
      var before = item.${field};
      if (!value || value === before) return;
      vm.busy = true;
      api.set_${field}(item.id, value).then(function (saved) {
        item.${field} = saved.${field};
      }, function (error) {
        vm.error = 'Could not save: ' + error.message;
      });
    };`,
)}
  }`;

const service = (id) => `  angular.module('app.${id}').factory('${id}Api', ['$http', function ($http) {
    function dataOf(response) { return response.data; }
    return {
${each(
  (field) => `      set_${field}: function (id, value) {
        return $http.put('/api/${id}/' + id, { ${field}: value }).then(dataOf);
      },`,
)}
      list: function (page) { return $http.get('/api/${id}', { params: { page: page } }).then(dataOf); }
    };
  }]);`;

const component = (id, folder) => `import angular from 'angular';
import template from './card.html';

class Card {
  static $inject = ['${id}Api'];
  item: Record<string, string>;
  constructor(private api: any) {}
${each((field) => `  get ${field}(): string {\n    return this.item ? this.item.${field}.trim() : '${folder}';\n  }`)}
}
angular.module('app.${id}').component('${id}Card', { bindings: { item: '<' }, controller: Card, template });
`;

const directive = (id) => `  angular.module('app.${id}').directive('${id}Focus', function ($timeout) {
    return {
      restrict: 'A',
      link: function (scope, element, attrs) {
        scope.$watch(attrs.${id}Focus, function (on) { if (on) $timeout(function () { element[0].focus(); }); });
      }
    };
  });`;

const list = (id) => `<div ng-include="'toolbar.html'"></div>
<table class="table table-striped">
  <tr>${each((field) => `<th ng-click="vm.sort = '${field}'">{{ '${field}' | translate }}</th>`)}</tr>
  <tr ng-repeat="item in vm.items | orderBy:vm.sort track by item.id">
${each((field) => `    <td class="cell"><span ng-if="item.${field}">{{ item.${field} }}</span></td>`)}
    <td><a ui-sref="${id}.edit({ id: item.id })">Edit</a><${id}-card item="item"></${id}-card></td>
  </tr>
</table>`;

const form = (id) => `<form name="form" ng-submit="vm.save()" novalidate>
${each(
  (field) => `  <div class="form-group" ng-class="{ 'has-error': form.${field}.$invalid }">
    <label for="${field}" class="control-label">The ${field}</label>
    <input id="${field}" name="${field}" class="form-control" ng-model="vm.item.${field}" ${id}-focus="false" required>
    <p class="help-block" ng-show="form.${field}.$error.required">This field is required.</p>
  </div>`,
)}
</form>`;

export function featureFiles(index) {
  const id = `feature${index}`;
  const folder = `app/area${index % 20}/${id}`;
  return {
    [`${folder}/routes.js`]: wrapped(routes(id, folder)),
    [`${folder}/list.controller.js`]: wrapped(controller(id, 'List')),
    [`${folder}/edit.controller.js`]: wrapped(controller(id, 'Edit')),
    [`${folder}/api.service.js`]: wrapped(service(id)),
    [`${folder}/focus.directive.js`]: wrapped(directive(id)),
    [`${folder}/card.component.ts`]: component(id, folder),
    [`${folder}/list.html`]: list(id),
    [`${folder}/edit.html`]: form(id),
    [`${folder}/card.html`]: `<dl>${each((field) => `<dt>${field}</dt><dd>{{ $ctrl.${field} }}</dd>`)}</dl>`,
    [`${folder}/toolbar.html`]: `<nav class="toolbar"><a class="btn" ui-sref="${id}.list({ page: 1 })">All</a></nav>`,
  };
}
