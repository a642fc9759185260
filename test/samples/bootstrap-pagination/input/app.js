angular.module('bootstrap-pagination', ['ui.bootstrap']).config(function ($stateProvider) {
  $stateProvider.state('bootstrap-pagination', {
    templateUrl: 'bootstrap-pagination/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.page = 1;
      vm.total = 200;
      vm.size = 10;
      vm.turns = 0;
    },
  });
});
