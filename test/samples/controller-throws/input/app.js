angular.module('controller-throws', []).config(function ($stateProvider) {
  $stateProvider
    .state('controller-throws', { template: '<p>Fines</p><ui-view></ui-view>' })
    .state('controller-throws.in-field', {
      template: '<p>{{ total }} owed</p>',
      controller: function ($scope) {
        $scope.total = JSON.parse('{').total;
      },
    })
    .state('controller-throws.in-step', {
      template: '<p>{{ total }} owed</p><button ng-click="total = 0">Waive</button>',
      controller: function ($scope) {
        $scope.total = 5;
        if ($scope.total) throw new Error('The till is shut');
      },
    });
});
