angular.module('ng-messages', ['ngMessages']).config(function ($stateProvider) {
  $stateProvider.state('ng-messages', {
    templateUrl: 'ng-messages/view.html',
    controller: function ($scope) {
      $scope.card = {};
    },
  });
});
