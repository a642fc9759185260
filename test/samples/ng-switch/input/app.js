angular.module('ng-switch', []).config(function ($stateProvider) {
  $stateProvider.state('ng-switch', {
    templateUrl: 'ng-switch/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.status = 'in';
    },
  });
});
