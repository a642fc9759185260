angular.module('released-select', []).config(function ($stateProvider) {
  $stateProvider.state('released-select', {
    templateUrl: 'released-select/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.branches = [
        { id: 1, name: 'North' },
        { id: 2, name: 'South' },
      ];
      vm.home = { id: 2 };
      vm.days = '7';
    },
    screen: 'ReleasedSelectScreen',
  });
});
