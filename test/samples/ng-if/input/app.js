angular.module('ng-if', []).config(function ($stateProvider) {
  $stateProvider.state('ng-if', {
    templateUrl: 'ng-if/view.html',
    controller: function ($scope) {
      $scope.book = null;
      $scope.isOpen = false;
      $scope.pick = function () {
        $scope.book = { title: 'Emma', loans: 0 };
      };
    },
  });
});
