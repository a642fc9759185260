angular
  .module('resolve-on-view', [])
  .value('origin', 'service')
  .config(function ($stateProvider) {
    $stateProvider.state('resolve-on-view', {
      views: {
        '': {
          templateUrl: 'resolve-on-view/view.html',
          controllerAs: 'vm',
          controller: function (origin) {
            this.origin = origin;
          },
          resolve: {
            origin: function () {
              return 'resolve';
            },
          },
        },
      },
    });
  });
