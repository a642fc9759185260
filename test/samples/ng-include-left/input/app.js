angular.module('ng-include-left', []).config(function ($stateProvider) {
  $stateProvider.state('ng-include-left', {
    templateUrl: 'ng-include-left/view.html',
    controller: function ($scope, $stateParams) {
      $scope.words = ['ink', 'nib'];
      $scope.banner = $stateParams.banner;
    },
    params: { banner: 'ng-include-left/banner.html' },
  });
});
