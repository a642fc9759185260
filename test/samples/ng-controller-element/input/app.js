angular
  .module('ng-controller-element', [])
  .controller('FoldCtrl', function () {
    this.isOpen = false;
  })
  .controller('ResetCtrl', function () {})
  .controller('TallyCtrl', function ($scope) {
    $scope.add = function () {
      $scope.$parent.total = $scope.total + 1;
    };
  })
  .config(function ($stateProvider) {
    $stateProvider.state('ng-controller-element', {
      templateUrl: 'ng-controller-element/view.html',
      controller: function ($scope) {
        $scope.total = 0;
      },
    });
  });
