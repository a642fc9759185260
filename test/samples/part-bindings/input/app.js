angular
  .module('part-bindings', [])
  .component('priceTag', {
    bindings: { amount: '<', currency: '@', note: '<?' },
    template: '<b>{{ $ctrl.amount }} {{ $ctrl.currency }}</b><i ng-if="$ctrl.note">{{ $ctrl.note.text }}</i>',
  })
  .component('stepper', {
    bindings: { value: '=', step: '<', limit: '<?', mayGrow: '&', onStep: '&', reset: '&' },
    templateUrl: 'part-bindings/stepper.html',
    controller: function () {
      var vm = this;
      vm.step = 100;
      vm.limit = 9;
      vm.up = function () {
        if (!vm.mayGrow({ next: vm.value + 1 })) return;
        vm.value += vm.step || 1;
        vm.onStep({ to: vm.value });
      };
    },
  })
  .config(function ($stateProvider) {
    $stateProvider.state('part-bindings', {
      templateUrl: 'part-bindings/view.html',
      controllerAs: 'vm',
      controller: function ($scope) {
        var vm = this;
        vm.count = 1;
        vm.unit = 'EUR';
        vm.heard = [];
        vm.rows = [{ count: 10 }, { count: 20 }];
        // The owner still has the old value here, and what it sets wins over the part's.
        vm.stepped = function (to) {
          vm.heard.push(vm.count + '>' + to);
          if (to === 3) vm.count = 5;
        };
        $scope.$watch('vm.count', function (count) {
          if (count === 6) vm.count = 5;
        });
      },
    });
  });
