angular.module('resolves-on-controller', []).config(function ($stateProvider) {
  $stateProvider.state('resolves-on-controller', {
    templateUrl: 'resolves-on-controller/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.$onInit = function () {
        vm.first = vm.$resolve.item.name;
      };
    },
    resolve: { item: () => ({ name: 'mug' }) },
  });
});
