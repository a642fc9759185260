angular.module('one-time-bindings', []).config(function ($stateProvider) {
  $stateProvider.state('one-time-bindings', {
    templateUrl: 'one-time-bindings/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.branch = 'North';
      vm.load = function () {
        vm.branch += '!';
        vm.motto = vm.branch;
      };
    },
  });
});
