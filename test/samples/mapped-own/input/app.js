angular
  .module('mapped-own', [])
  .component('mappedCounter', {
    bindings: { label: '@', count: '=', onStep: '&', title: '@' },
    transclude: true,
    template: '<button ng-click="$ctrl.step()">{{ $ctrl.label }}</button><ng-transclude></ng-transclude>',
    controller: function () {
      this.step = function () {
        this.count += 2;
        this.onStep({ size: 2 });
      };
    },
  })
  .filter('mappedShout', function () {
    return function (text, mark) {
      return text.toUpperCase() + mark;
    };
  })
  .value('mappedGreeter', {
    greet: function (name) {
      return 'Hello, ' + name;
    },
  })
  .config(function ($stateProvider) {
    $stateProvider.state('mapped-own', {
      templateUrl: 'mapped-own/view.html',
      controllerAs: 'vm',
      controller: function (mappedGreeter) {
        this.greeting = mappedGreeter.greet('Ada');
        this.copies = 1;
        this.last = 0;
      },
    });
  });
