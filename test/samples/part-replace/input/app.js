angular
  .module('part-replace', [])
  .directive('menuEntry', function () {
    return {
      restrict: 'E',
      replace: true,
      scope: { entry: '=', choose: '&' },
      template: '<li class="entry" role="option" ng-class="{ chosen: entry.isChosen }" ng-click="choose()"><p>{{ entry.name }}</p></li>',
    };
  })
  .config(function ($stateProvider) {
    $stateProvider.state('part-replace', {
      templateUrl: 'part-replace/view.html',
      controller: function ($scope) {
        $scope.entries = [{ name: 'Tea' }, { name: 'Milk' }];
      },
    });
  });
