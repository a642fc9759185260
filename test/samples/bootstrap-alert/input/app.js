angular.module('bootstrap-alert', ['ui.bootstrap']).config(function ($stateProvider) {
  $stateProvider.state('bootstrap-alert', {
    templateUrl: 'bootstrap-alert/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.alerts = [
        { kind: 'danger', text: '<b>Overdue</b>' },
        { kind: 'info', text: 'Held' },
      ];
    },
  });
});
