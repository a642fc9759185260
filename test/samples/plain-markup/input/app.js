angular.module('plain-markup', []).config(function ($stateProvider) {
  $stateProvider.state('plain-markup', {
    templateUrl: 'plain-markup/view.html',
    controller: function ($scope) {
      $scope.shelf = { id: 7, colour: 'teal' };
    },
  });
});
