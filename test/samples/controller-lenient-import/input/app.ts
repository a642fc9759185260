import { Page } from './page';

(function () {
  interface PageScope extends ng.IScope {
    size: number;
  }

  angular.module('controller-lenient-import', []).config(function ($stateProvider) {
    $stateProvider.state('controller-lenient-import', {
      templateUrl: 'controller-lenient-import/view.html',
      controllerAs: 'vm',
      controller: function ($scope: PageScope) {
        $scope.size = new Page(2).size;
      },
    });
  });
})();
