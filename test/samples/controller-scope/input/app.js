angular
  .module('controller-scope', [])
  .constant('PAGE_SIZE', 2)
  .config(function ($stateProvider) {
    $stateProvider.state('controller-scope', {
      templateUrl: 'controller-scope/view.html',
      controllerAs: 'vm',
      controller: function ($scope, $http, $q, $timeout, PAGE_SIZE) {
        var all = [],
          page = 0;
        $scope.status = 'loading';
        $scope.names = [];
        $http.get('/api/names').then(function (response) {
          all = response.data;
          show();
        });
        $scope.next = function () {
          page++;
          $q.when().then(show);
        };
        $scope.later = function () {
          $timeout(function () {
            $scope.status = 'late';
          }, 5);
        };
        function show() {
          $scope.names = all.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);
          $scope.status = 'ready';
        }
      },
    });
  });
