angular.module('released-ng-messages', ['ngMessages']).config(function ($stateProvider) {
  $stateProvider.state('released-ng-messages', {
    templateUrl: 'released-ng-messages/view.html',
    controller: function ($scope) {
      $scope.card = {};
    },
    screen: 'ReleasedNgMessagesScreen',
  });
});
