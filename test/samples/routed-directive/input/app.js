angular.module('routed-directive', ['ui.router'])
.directive('routedJarCard', function () {
  return { restrict: 'E', scope: { jar: '<', shelf: '@' }, template: '<p>{{ label }} on {{ shelf }}</p>',
    controller: ['$scope', function ($scope) { $scope.label = $scope.jar.toUpperCase(); }] };
})
.component('routedJarTabs', {
  bindings: { tab: '=', choice: '=', onPick: '&' },
  template: '<button ng-click="$ctrl.pick()">Pick</button><p>{{ $ctrl.tab }} {{ $ctrl.choice }}</p>',
  controller: function () {
    this.pick = function () { this.tab = 'lids'; this.choice = 2; this.onPick({ jar: 'fig' }); };
  },
})
.component('routedJarCount', {
  template: '<p>{{ $ctrl.tab }}</p>',
  controller: ['$scope', function ($scope) { this.tab = $scope.$parent.open.tab; }],
})
.config(['$stateProvider', function ($stateProvider) {
  $stateProvider
    .state('routed-directive', { url: '/routed', templateUrl: 'routed-directive/view.html',
      controller: ['$scope', function ($scope) { $scope.open = { tab: 'jars' }; $scope.choice = 1; $scope.picked = []; }] })
    .state('routed-directive.card', { url: '/card', component: 'routedJarCard', bindings: { shelf: 'place' },
      resolve: { jar: () => 'plum', place: () => 'top' } })
    .state('routed-directive.tabs', { url: '/tabs', component: 'routedJarTabs' })
.state('routed-directive.count', { url: '/count', component: 'routedJarCount' });
}]);
