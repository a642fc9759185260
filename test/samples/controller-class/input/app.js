(function () {
  class Sized {
    static size() {
      return 3;
    }
    constructor($scope) {
      $scope.a = 1;
      this.seen = [$scope.hasOwnProperty('a'), this.constructor.size()];
    }
  }
  Sized.$inject = ['$scope'];

  angular.module('controller-class', []).config(function ($stateProvider) {
    $stateProvider.state('controller-class', {
      templateUrl: 'controller-class/view.html',
      controllerAs: 'vm',
      controller: Sized,
    });
  });
})();
