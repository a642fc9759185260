angular.module('dom-events', []).config(function ($stateProvider) {
  $stateProvider.state('dom-events', {
    templateUrl: 'dom-events/view.html',
    controller: function ($scope) {
      $scope.heard = [];
      $scope.hear = function (what) {
        $scope.heard.push(what);
        return false;
      };
    },
  });
});
