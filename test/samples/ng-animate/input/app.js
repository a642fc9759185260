angular.module('ng-animate', ['ngAnimate']).config(function ($stateProvider) {
  $stateProvider.state('ng-animate', { templateUrl: 'ng-animate/view.html' });
});
