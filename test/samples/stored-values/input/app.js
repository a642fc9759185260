angular.module('stored-values', ['ngStorage', 'LocalStorageModule']).config(function ($stateProvider) {
  $stateProvider.state('stored-values', {
    templateUrl: 'stored-values/view.html',
    controllerAs: 'vm',
    controller: function ($sessionStorage, $window, localStorageService) {
      var vm = this;
      vm.stored = $sessionStorage.$reset({ visits: 1 });
      vm.save = function () {
        $sessionStorage.$apply();
        localStorageService.set('shelf', { visits: vm.stored.visits });
        vm.raw = [$window.sessionStorage.getItem('ngStorage-visits'), $window.localStorage.getItem('ls.shelf')];
        localStorageService.remove('shelf');
      };
    },
  });
});
