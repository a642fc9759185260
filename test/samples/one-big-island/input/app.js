angular
  .module('one-big-island', [])
  .directive('floorPlan', function () {
    return {
      link: function (scope, element) {
        element.children().addClass('room');
      },
    };
  })
  .config(function ($stateProvider) {
    $stateProvider.state('one-big-island', {
      templateUrl: 'one-big-island/view.html',
      controller: function ($scope) {
        $scope.zoom = 2;
      },
    });
  });
