angular
  .module('refused-one-big-island', [])
  .directive('floorPlan', function () {
    return {
      link: function (scope, element) {
        element.children().addClass('room');
      },
    };
  })
  .config(function ($stateProvider) {
    $stateProvider.state('refused-one-big-island', {
      templateUrl: 'refused-one-big-island/view.html',
      controller: function ($scope) {
        $scope.zoom = 2;
      },
    });
  });
