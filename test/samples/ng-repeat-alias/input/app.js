angular.module('ng-repeat-alias', []).config(function ($stateProvider) {
  $stateProvider.state('ng-repeat-alias', {
    templateUrl: 'ng-repeat-alias/view.html',
    controller: function ($scope) {
      $scope.loans = [{ days: 3 }, { days: 30 }];
      $scope.isLate = function (loan) {
        return loan.days > 21;
      };
      $scope.remind = function () {
        $scope.reminded = $scope.late.length;
      };
    },
  });
});
