angular.module('released-expressions', []).config(function ($stateProvider) {
  $stateProvider.state('released-expressions', {
    templateUrl: 'released-expressions/view.html',
    controller: function ($scope) {
      $scope.copies = 2;
      $scope.reader = { name: 'Ada' };
      $scope.describe = function (value) {
        return typeof value;
      };
    },
    screen: 'ReleasedExpressionsScreen',
  });
});
