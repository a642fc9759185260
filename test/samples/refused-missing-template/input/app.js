angular.module('refused-missing-template', []).config(function ($stateProvider) {
  $stateProvider.state('refused-missing-template', {
    templateUrl: 'refused-missing-template/gone.html',
  });
});
