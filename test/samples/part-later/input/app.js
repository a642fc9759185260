angular
  .module('part-later', [])
  .component('laterCard', {
    transclude: true,
    bindings: { heading: '@' },
    template: '<h2>{{ $ctrl.heading }}</h2><div ng-transclude></div>',
  })
  .component('laterStars', {
    bindings: { stars: '=', onRate: '&' },
    template:
      '<button ng-click="$ctrl.stars = $ctrl.stars + 1; $ctrl.onRate({ by: 1 })">More than {{ $ctrl.stars }}</button>',
  })
  .component('laterBadge', { bindings: { text: '<' }, template: '<b>{{ $ctrl.text }}</b>' })
  .config(function ($stateProvider) {
    $stateProvider.state('part-later', {
      templateUrl: 'part-later/view.html',
      controllerAs: 'vm',
      controller: function ($scope) {
        var vm = this;
        $scope.week = 'This week';
        vm.ratings = 0;
        vm.books = [
          { title: 'Emma', stars: 1 },
          { title: 'Kim', stars: 3 },
        ];
        vm.count = function (by) {
          vm.ratings += by;
        };
      },
      screen: 'PartLaterScreen',
    });
  });
