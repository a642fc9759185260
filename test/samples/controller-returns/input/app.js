angular.module('controller-returns', ['ui.router']).config(['$stateProvider', function ($stateProvider) {
$stateProvider
.state('controller-returns', {
  url: '/returns',
  controllerAs: 'vm',
  template: '<button ng-click="vm.add()">Add</button><p>{{ vm.count }}</p><ui-view></ui-view>',
  controller: function () {
    var vm = { count: 0, add: add };
    function add() { vm.count += 1; }
    return vm;
  },
})
.state('controller-returns.literal', {
  url: '/literal',
  controllerAs: 'vm',
  template: '<button ng-click="vm.double()">Double</button><p>{{ vm.size }}</p>',
  controller: function () {
    return { size: 2, double: function () { this.size *= 2; } };
  },
})
.state('controller-returns.vault', {
  url: '/vault?key',
  template: '<p>{{ coins }} coins</p>',
  controller: ['$scope', '$state', '$http', function ($scope, $state, $http) {
    if (!$state.params.key) return $state.go('^.literal');
    $scope.coins = 3;
    return $http.get('/api/names');
  }],
});
}]);
