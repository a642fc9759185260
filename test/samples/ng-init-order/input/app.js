angular
  .module('ng-init-order', [])
  .directive('lendsShelf', function () {
    return {
      scope: { to: '=' },
      link: function (scope) {
        scope.to.shelf = ['Emma', 'Ulysses'];
      },
    };
  })
  .config(function ($stateProvider) {
    $stateProvider.state('ng-init-order', {
      templateUrl: 'ng-init-order/view.html',
      controller: function ($scope) {
        $scope.rooms = [{}];
        $scope.hall = {};
        $scope.unlock = function (place) {
          place.doors = ['front', 'back'];
        };
        $scope.doorsOf = function (place) {
          return place.doors.length;
        };
        $scope.booksOf = function (place) {
          return place.shelf.length;
        };
      },
    });
  });
