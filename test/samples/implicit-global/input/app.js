angular.module('implicit-global', ['ui.router']).config(['$stateProvider', function ($stateProvider) {
$stateProvider
.state('implicit-global', {
  url: '/implicit-global',
  template: '<button ng-click="greet()">Greet</button><p>{{ said }}</p>',
  controller: ['$scope', function ($scope) {
    greetings = 0;
    $scope.greet = function () {
      for (greeted in { Ann: 1, Bo: 1 }) greetings++;
      $scope.said = describeGreetings({ greeted });
    };
  }],
});
}]);
