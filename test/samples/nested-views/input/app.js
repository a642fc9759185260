angular.module('nested-views', []).config(function ($stateProvider) {
  $stateProvider.state('nested-views', {
    templateUrl: 'nested-views/view.html',
    controllerAs: 'vm',
    controller: function ($scope) {
      this.name = 'outer';
      $scope.clicks = 0;
      $scope.click = function () {
        $scope.clicks++;
      };
    },
  });
  $stateProvider.state('nested-views.child', {
    templateUrl: 'nested-views/child.html',
    controllerAs: 'child',
    controller: function ($scope) {
      this.go = function () {
        $scope.click();
      };
    },
  });
});
