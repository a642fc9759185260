angular.module('controller-set-up-order', []).config(function ($stateProvider) {
  $stateProvider.state('controller-set-up-order', {
    templateUrl: 'controller-set-up-order/view.html',
    controllerAs: 'vm',
    controller: function (item, $stateParams) {
      var vm = this;
      vm.before = describe();
      vm.size = 10;
      vm.after = describe();
      vm.item = item;
      vm.item = angular.copy(item);
      vm.item.name += '!';
      vm.original = item.name + $stateParams.tab;
      if (item) return;
      vm.unreached = 'wrong';
      vm.act = function () {
        return 'wrong';
      };
      vm.describe = describe;
      function describe() {
        return 'size ' + vm.size;
      }
    },
    params: { tab: 2 },
    resolve: {
      item: function () {
        return { name: 'mug' };
      },
    },
  });
});
