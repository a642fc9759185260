angular.module('ng-pluralize', []).config(function ($stateProvider) {
  $stateProvider.state('ng-pluralize', {
    templateUrl: 'ng-pluralize/view.html',
    controller: function ($scope) {
      $scope.first = 'Ada';
    },
  });
});
