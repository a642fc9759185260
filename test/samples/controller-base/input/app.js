angular
  .module('controller-base', [])
  .controller('Base', function ($scope) {
    $scope.greet = function () {
      return 'base ' + $scope.who;
    };
    $scope.leave = function () {
      return 'base bye';
    };
  })
  .config(function ($stateProvider) {
    $stateProvider.state('controller-base', {
      templateUrl: 'controller-base/view.html',
      controllerAs: 'vm',
      controller: function ($scope, $controller) {
        $scope.who = 'Ada';
        $controller('Base', { $scope: $scope });
        $scope.leave = function () {
          return 'own bye ' + this.who;
        };
      },
    });
  });
