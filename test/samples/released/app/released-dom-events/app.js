angular.module('released-dom-events', []).config(function ($stateProvider) {
  $stateProvider.state('released-dom-events', {
    templateUrl: 'released-dom-events/view.html',
    controller: function ($scope) {
      $scope.heard = [];
      $scope.hear = function (what) {
        $scope.heard.push(what);
        return false;
      };
    },
    screen: 'ReleasedDomEventsScreen',
  });
});
