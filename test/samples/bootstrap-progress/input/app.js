angular.module('bootstrap-progress', ['ui.bootstrap']).config(function ($stateProvider) {
  $stateProvider.state('bootstrap-progress', {
    templateUrl: 'bootstrap-progress/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.read = 1;
      vm.parts = [
        { size: 30, kind: 'success' },
        { size: 45.5, kind: 'danger' },
      ];
    },
  });
});
