angular.module('refused-controller-provider', []).config(function ($stateProvider) {
  $stateProvider.state('refused-controller-provider', {
    template: '<p>{{ hours }}</p>',
    controllerProvider: function ($stateParams) {
      return $stateParams.branch + 'Controller';
    },
  });
});
