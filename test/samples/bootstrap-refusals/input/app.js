angular.module('bootstrap-refusals', ['ui.bootstrap']).config(function ($stateProvider) {
  $stateProvider.state('bootstrap-refusals', {
    templateUrl: 'bootstrap-refusals/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.formats = ['book'];
    },
  });
});
