angular
  .module('island-slots', [])
  .component('reviewBox', {
    transclude: true,
    bindings: { heading: '@' },
    template: '<h2>{{ $ctrl.heading }}</h2><div ng-transclude></div>',
  })
  .component('starCount', {
    bindings: { stars: '=' },
    template: '<button ng-click="$ctrl.stars = $ctrl.stars + 1">More than {{ $ctrl.stars }}</button>',
  })
  .directive('starGlow', function () {
    return {
      link: function (scope, element) {
        scope.$watch(
          function () {
            return scope.book.stars;
          },
          function (stars) {
            element.toggleClass('glowing', stars > 1);
          },
        );
      },
    };
  })
  .config(function ($stateProvider) {
    $stateProvider.state('island-slots', {
      templateUrl: 'island-slots/view.html',
      controllerAs: 'vm',
      controller: function () {
        var vm = this;
        vm.books = [
          { title: 'Emma', stars: 1 },
          { title: 'Kim', stars: 3 },
        ];
      },
    });
  });
