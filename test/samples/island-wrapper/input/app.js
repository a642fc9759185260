angular.module('island-wrapper', ['busyVeil']).config(function ($stateProvider) {
  $stateProvider.state('island-wrapper', {
    templateUrl: 'island-wrapper/view.html',
    controller: function ($scope) {
      $scope.pots = ['tall', 'wide'];
    },
  });
});
