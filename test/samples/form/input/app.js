angular.module('form', []).config(function ($stateProvider) {
  $stateProvider.state('form', {
    templateUrl: 'form/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.reader = { copies: 1 };
      vm.changes = 0;
      vm.save = function (form) {
        vm.saved = angular.copy(vm.reader);
        form.$setPristine();
      };
    },
  });
});
