angular.module('released-nested-views', []).config(function ($stateProvider) {
  $stateProvider.state('released-nested-views', {
    templateUrl: 'released-nested-views/view.html',
    controllerAs: 'vm',
    controller: function ($scope) {
      this.name = 'outer';
      $scope.clicks = 0;
      $scope.click = function () {
        $scope.clicks++;
      };
    },
    screen: 'ReleasedNestedViewsScreen',
  });
  $stateProvider.state('released-nested-views.child', {
    templateUrl: 'released-nested-views/child.html',
    controllerAs: 'child',
    controller: function ($scope) {
      this.go = function () {
        $scope.click();
      };
    },
    screen: 'ChildScreen',
  });
});
