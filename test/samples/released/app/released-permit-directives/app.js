angular.module('released-permit-directives', []).config(function ($stateProvider) {
  $stateProvider.state('released-permit-directives', {
    templateUrl: 'released-permit-directives/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.title = 'Loans';
    },
    url: '/desk',
    screen: 'ReleasedPermitDirectivesScreen',
  });
});
