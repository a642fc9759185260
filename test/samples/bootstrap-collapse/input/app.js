angular.module('bootstrap-collapse', ['ui.bootstrap']).config(function ($stateProvider) {
  $stateProvider.state('bootstrap-collapse', {
    templateUrl: 'bootstrap-collapse/view.html',
    controllerAs: 'vm',
    controller: function ($q) {
      var vm = this;
      vm.isFolded = true;
      vm.heard = [];
      vm.ask = function () {
        return vm.isLocked ? $q.reject('locked') : $q.resolve();
      };
    },
  });
});
