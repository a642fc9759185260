angular
  .module('directive-on-plain-tag', [])
  .directive('figure', function () {
    return {
      restrict: 'E',
      link: function (scope, element, attrs) {
        if (attrs.ride === 'carousel') element.find('p').text('ridden');
      },
    };
  })
  .config(function ($stateProvider) {
    $stateProvider.state('directive-on-plain-tag', {
      templateUrl: 'directive-on-plain-tag/view.html',
      controllerAs: 'vm',
      controller: function () {},
    });
  });
