angular.module('ng-include', []).config(function ($stateProvider) {
  $stateProvider.state('ng-include', {
    templateUrl: 'ng-include/view.html',
    controller: function ($scope) {
      $scope.title = 'Shelves';
      $scope.shelves = [{ name: 'Poetry' }, { name: 'Plays' }];
      $scope.loaded = [];
      $scope.note = function (what) {
        $scope.loaded.push(what);
      };
    },
  });
});
