angular
  .module('released-island-shared-members', [])
  .directive('bump', function () {
    return { template: '<button ng-click="n = n + 1">Bump</button>' };
  })
  .config(function ($stateProvider) {
    $stateProvider.state('released-island-shared-members', {
      templateUrl: 'released-island-shared-members/view.html',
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
      screen: 'ReleasedIslandSharedMembersScreen',
    });
  });
