angular.module('released-ng-if', []).config(function ($stateProvider) {
  $stateProvider.state('released-ng-if', {
    templateUrl: 'released-ng-if/view.html',
    controller: function ($scope) {
      $scope.book = null;
      $scope.isOpen = false;
      $scope.pick = function () {
        $scope.book = { title: 'Emma', loans: 0 };
      };
    },
    screen: 'ReleasedNgIfScreen',
  });
});
