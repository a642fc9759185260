angular
  .module('ng-controller', [])
  .controller('BasketCtrl', function ($scope) {
    $scope.title = 'Basket';
    $scope.take = function (book) {
      $scope.loans.push(book);
    };
    $scope.$on('closing', function () {
      $scope.title = 'Closed';
    });
  })
  .controller('BookRowController', function ($scope) {
    this.label = $scope.book.toUpperCase();
  })
  .controller('NoteCtrl', function ($scope) {
    $scope.start = function (text) {
      $scope.note = { text: text };
    };
    $scope.save = function () {
      $scope.loans.push($scope.note.text);
    };
  })
  .config(function ($stateProvider) {
    $stateProvider.state('ng-controller', {
      templateUrl: 'ng-controller/view.html',
      controller: function ($scope) {
        $scope.title = 'Desk';
        $scope.reader = 'Kim';
        $scope.books = ['Emma', 'Ulysses'];
        $scope.loans = [];
        $scope.close = function () {
          $scope.$broadcast('closing');
        };
      },
    });
  });
