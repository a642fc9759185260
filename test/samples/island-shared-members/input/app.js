angular
  .module('island-shared-members', [])
  .directive('bump', function () {
    return { template: '<button ng-click="n = n + 1">Bump</button>' };
  })
  .config(function ($stateProvider) {
    $stateProvider.state('island-shared-members', {
      templateUrl: 'island-shared-members/view.html',
      controllerAs: 'vm',
      controller: function ($scope) {
        var vm = this;
        $scope.n = 1;
        $scope.text = 'a';
        $scope.append = function (end) {
          $scope.text += end;
        };
        vm.append = function (end) {
          $scope.text += end + end;
        };
      },
    });
  });
