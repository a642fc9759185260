angular.module('bootstrap-popover', ['ui.bootstrap', 'ngSanitize']).config(function ($stateProvider) {
  $stateProvider.state('bootstrap-popover', {
    templateUrl: 'bootstrap-popover/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.title = 'Emma';
      vm.note = '<i>Due</i> today';
    },
  });
});
