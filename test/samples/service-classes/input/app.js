angular
  .module('service-classes', [])
  .config(function ($stateProvider) {
    $stateProvider.state('service-classes', {
      url: '/service-classes',
      title: 'Shelf',
      templateUrl: 'service-classes/view.html',
      controller: function ($scope, Shelf, Lender) {
        $scope.shelf = Shelf;
        $scope.lend = function () {
          Lender.lend('Emma');
        };
      },
    });
  })
  .service('Lender', Lender)
  // An island, which has to see the same shelf as the screen.
  .directive('shelfCount', function (Shelf, $compile) {
    return function (scope, element) {
      scope.counted = Shelf;
      element.append($compile('<i>{{ counted.size }}</i>')(scope));
    };
  });

/** @ngInject */
function Lender(Shelf, log) {
  this.shelf = Shelf;
  this.log = log;
}

// Takes it off the shelf.
Lender.prototype.lend = function (title) {
  this.log.add(title);
  this.shelf.remove(title);
};
