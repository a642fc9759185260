angular.module('expressions', []).config(function ($stateProvider) {
  $stateProvider.state('expressions', {
    templateUrl: 'expressions/view.html',
    controller: function ($scope) {
      $scope.copies = 2;
      $scope.reader = { name: 'Ada' };
      $scope.describe = function (value) {
        return typeof value;
      };
    },
  });
});
