angular.module('released-ng-repeat-alias', []).config(function ($stateProvider) {
  $stateProvider.state('released-ng-repeat-alias', {
    templateUrl: 'released-ng-repeat-alias/view.html',
    controller: function ($scope) {
      $scope.loans = [{ days: 3 }, { days: 30 }];
      $scope.isLate = function (loan) {
        return loan.days > 21;
      };
      $scope.remind = function () {
        $scope.reminded = $scope.late.length;
      };
    },
    screen: 'ReleasedNgRepeatAliasScreen',
  });
});
