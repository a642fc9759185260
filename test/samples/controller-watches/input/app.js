angular.module('controller-watches', []).config(function ($stateProvider) {
  $stateProvider.state('controller-watches', {
    templateUrl: 'controller-watches/view.html',
    controllerAs: 'vm',
    controller: function ($scope) {
      var vm = this;
      vm.form = { word: 'a' };
      vm.seen = [];
      $scope.list = [];
      $scope.$watch('vm.form.word', function (now, before) {
        vm.seen.push(before + '>' + now);
      });
      $scope.$watchCollection('list', function (list) {
        vm.size = list.length;
      });
      $scope.$watch('list.length * 2', function (twice) {
        vm.twice = twice;
      });
      $scope.$watch(
        function (scope) {
          return scope.list[0];
        },
        function (first) {
          vm.first = first;
        },
      );
      vm.add = function () {
        $scope.list.push('x');
      };
    },
  });
});
