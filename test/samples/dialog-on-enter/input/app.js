angular
  .module('dialog-on-enter', ['ui.bootstrap'])
  .config(function ($stateProvider) {
    $stateProvider
      .state('dialog-on-enter', { url: '/dialog-on-enter', template: '<a ui-sref=".edit({ id: 7 })">Edit</a>' })
      .state('dialog-on-enter.edit', {
        url: '/:id',
        onEnter: function ($stateParams, $state, $uibModal) {
          function back() {
            $state.go('^');
          }
          $uibModal
            .open({
              templateUrl: 'dialog-on-enter/genre-dialog.html',
              controller: 'GenreDialogController',
              controllerAs: 'vm',
              backdrop: 'static',
              resolve: {
                genre: function ($q) {
                  return $q.when({ id: $stateParams.id, name: 'Crime' });
                },
              },
            })
            .result.then(back, back);
        },
      });
  })
  .controller('GenreDialogController', function ($http, $uibModalInstance, genre) {
    var vm = this;
    vm.genre = genre;
    vm.save = function () {
      $http.put('/api/genres', vm.genre).then($uibModalInstance.close);
    };
  });
