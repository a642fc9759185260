angular
  .module('controller-inherited-scope', [])
  .run(function ($rootScope) {
    $rootScope.site = { name: 'Shop' };
    $rootScope.count = 7;
  })
  .config(function ($stateProvider) {
    $stateProvider.state('controller-inherited-scope', {
      templateUrl: 'controller-inherited-scope/view.html',
      controllerAs: 'vm',
      controller: function ($scope) {
        $scope.title = $scope.site.name + ' ' + $scope.$parent.count;
        $scope.more = function () {
          $scope.count = $scope.count + 1;
        };
      },
    });
  });
