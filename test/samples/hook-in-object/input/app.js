angular.module('hook-in-object', []).config(function ($stateProvider) {
  $stateProvider.state('hook-in-object', {
    templateUrl: 'hook-in-object/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      angular.extend(vm, {
        $onInit: function () {
          vm.word = 'extended';
        },
      });
    },
  });
});
