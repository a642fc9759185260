angular
  .module('controller-deletes-name', [])
  .run(function ($rootScope) {
    $rootScope.shelfColour = 'oak';
  })
  .config(function ($stateProvider) {
    $stateProvider.state('controller-deletes-name', {
      templateUrl: 'controller-deletes-name/view.html',
      controller: function ($scope) {
        $scope.shelfColour = 'green';
        $scope.reset = function () {
          delete $scope.shelfColour;
        };
      },
    });
  });
