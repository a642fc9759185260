angular.module('date-fields', []).config(function ($stateProvider) {
  $stateProvider.state('date-fields', {
    templateUrl: 'date-fields/view.html',
    controller: function ($scope) {
      const start = () => new Date(2020, 0, 15, 9, 30, 5, 250);
      $scope.loan = { day: start(), time: start(), moment: start(), week: start(), days: 40 };
      $scope.last = new Date(2020, 11, 31);
      $scope.most = 30;
    },
  });
});
