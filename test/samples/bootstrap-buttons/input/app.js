angular.module('bootstrap-buttons', ['ui.bootstrap']).config(function ($stateProvider) {
  $stateProvider.state('bootstrap-buttons', {
    templateUrl: 'bootstrap-buttons/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.format = 'book';
      vm.changes = 0;
    },
  });
});
