angular.module('released-one-time-bindings', []).config(function ($stateProvider) {
  $stateProvider.state('released-one-time-bindings', {
    templateUrl: 'released-one-time-bindings/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.branch = 'North';
      vm.load = function () {
        vm.branch += '!';
        vm.motto = vm.branch;
      };
    },
    screen: 'ReleasedOneTimeBindingsScreen',
  });
});
