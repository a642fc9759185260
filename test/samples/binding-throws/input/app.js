angular.module('binding-throws', []).config(function ($stateProvider) {
  $stateProvider.state('binding-throws', {
    templateUrl: 'binding-throws/view.html',
    controller: function ($scope) {
      $scope.loans = [{ fee: fee, book: { price: 2 } }, { fee: fee }];
      function fee() {
        return this.book.price;
      }
      $scope.isBarred = function () {
        return $scope.reader.fines > 5;
      };
      $scope.hasReader = function () {
        return !!$scope.reader;
      };
      $scope.owed = function () {
        $scope.warning = $scope.reader && $scope.reader.fines > 5 ? 'Pay first' : 'All clear';
        return $scope.reader ? $scope.reader.fines : 0;
      };
    },
  });
});
