angular
  .module('island-attached', ['ui.bootstrap'])
  .config(function ($stateProvider) {
    $stateProvider.state('island-attached', {
      templateUrl: 'island-attached/view.html',
      controllerAs: 'vm',
      controller: function () {
        var vm = this;
        vm.shelves = [{ name: 'Poetry' }, { name: '{{ 1 + 1 }}' }];
        vm.isFolded = true;
        vm.pick = function (shelf) {
          vm.picked = shelf.name;
          shelf.isPicked = true;
        };
      },
    });
  });
