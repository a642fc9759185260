angular.module('refused-unknown-controller', []).config(function ($stateProvider) {
  $stateProvider.state('refused-unknown-controller', {
    template: '<p>{{ hours }}</p>',
    controller: 'OpeningHoursController',
  });
});
