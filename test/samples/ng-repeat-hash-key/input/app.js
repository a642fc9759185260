angular.module('ng-repeat-hash-key', []).config(function ($stateProvider) {
  $stateProvider.state('ng-repeat-hash-key', {
    templateUrl: 'ng-repeat-hash-key/view.html',
    controller: function ($scope) {
      $scope.books = [{ title: 'Emma' }, { title: 'Ulysses' }];
      $scope.starred = {};
      $scope.renew = function () {
        $scope.books = $scope.books.map(function (book) {
          return Object.assign({}, book, { isRenewed: true });
        });
      };
    },
  });
});
