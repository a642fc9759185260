angular.module('refused-computed-template', []).config(function ($stateProvider) {
  $stateProvider.state('refused-computed-template', {
    url: '/help/:page',
    templateUrl: function (params) {
      return 'help/' + params.page + '.html';
    },
  });
});
