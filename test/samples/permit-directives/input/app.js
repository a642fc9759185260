angular.module('permit-directives', []).config(function ($stateProvider) {
  $stateProvider.state('permit-directives', {
    templateUrl: 'permit-directives/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.title = 'Loans';
    },
    url: '/desk',
  });
});
