angular
  .module('part-open-scope', [])
  // It reads a name that only the running app knows.
  .directive('namedValue', function () {
    return {
      scope: true,
      template: '<i>{{ shown() }}</i>',
      controller: function ($scope) {
        $scope.shown = function () {
          return $scope.$eval($scope.wanted);
        };
      },
    };
  })
  // The scope and the controller each have an `item`.
  .directive('itemCopy', function () {
    return {
      scope: { item: '<', labelSize: '@' },
      controllerAs: 'copy',
      template: '{{ copy.item }} {{ item }} {{ copy.sum }}',
      controller: function ($scope) {
        var copy = this;
        copy.item = $scope.item;
        $scope.$watch('item + 1', function (sum) {
          copy.sum = sum;
        });
      },
    };
  })
  .config(function ($stateProvider) {
    $stateProvider.state('part-open-scope', {
      templateUrl: 'part-open-scope/view.html',
      controller: function ($scope) {
        $scope.wanted = 'count * 2';
        $scope.count = 1;
      },
    });
  });
