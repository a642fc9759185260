angular
  .module('shared-declaration', ['ui.router'])
  .controller('SharedShelfController', [
    '$scope',
    '$state',
    function ($scope, $state) {
      $scope.jars = ['plum', 'fig'];
      $scope.place = $state.current.url;
    },
  ])
  .config([
    '$stateProvider',
    function ($stateProvider) {
      $stateProvider.state('shared-declaration', { url: '/shared', template: '<h1>Store</h1><ui-view></ui-view>' });

      var shelf = { template: '<p>{{ place }} has {{ jars.length }}</p>', controller: 'SharedShelfController' };
      $stateProvider.state('shared-declaration.cellar', { url: '/cellar', views: { '': shelf } });
      $stateProvider.state('shared-declaration.pantry', angular.extend({ url: '/pantry' }, shelf));

      ['red', 'white', 'sour'].forEach(function (colour) {
        $stateProvider.state('shared-declaration.' + colour, {
          url: '/' + colour,
          templateUrl: 'shared-declaration/' + colour + '.html',
          controller: 'SharedShelfController',
        });
      });
    },
  ]);
