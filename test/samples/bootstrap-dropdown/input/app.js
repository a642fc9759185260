angular.module('bootstrap-dropdown', ['ui.bootstrap']).config(function ($stateProvider) {
  $stateProvider.state('bootstrap-dropdown', {
    templateUrl: 'bootstrap-dropdown/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.heard = [];
    },
  });
});
