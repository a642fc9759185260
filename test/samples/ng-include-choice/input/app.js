angular.module('ng-include-choice', []).config(function ($stateProvider) {
  $stateProvider.state('ng-include-choice', {
    templateUrl: 'ng-include-choice/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.tab = 'loans';
      vm.loads = 0;
      vm.help = function () {
        vm.helpUrl = vm.helpUrl ? null : 'ng-include-choice/help.html';
      };
    },
  });
});
