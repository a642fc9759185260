angular
  .module('core-directives', [])
  .filter('shout', function () {
    return function (text) {
      return text + '!';
    };
  })
  .config(function ($stateProvider) {
    $stateProvider.state('core-directives', {
      templateUrl: 'core-directives/view.html',
      controller: function ($scope, $sce) {
        $scope.books = [
          { title: 'Kim', shelf: { name: 'Travel' } },
          { title: 'Emma' },
          { title: 'Walden', shelf: { name: 'Travel' } },
        ];
        $scope.reader = { name: 'Ada' };
        $scope.trust = function () {
          $scope.preview = $sce.trustAsResourceUrl('about:blank');
        };
      },
    });
  });
