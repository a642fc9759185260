angular.module('view-without-template', []).config(function ($stateProvider) {
  $stateProvider.state('view-without-template', {
    controllerAs: 'vm',
    controller: function ($scope) {
      $scope.who = 'parent';
    },
  });
  $stateProvider.state('view-without-template.below', {
    templateUrl: 'view-without-template/below.html',
    controllerAs: 'vm',
    controller: function () {},
  });
});
