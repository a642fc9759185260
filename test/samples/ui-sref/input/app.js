angular.module('ui-sref', []).config(function ($stateProvider) {
  $stateProvider.state('ui-sref', {
    templateUrl: 'ui-sref/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.id = 4;
    },
    url: '/shelf',
  });
  $stateProvider.state('ui-sref.book', {
    templateUrl: 'ui-sref/book.html',
    controllerAs: 'book',
    controller: function ($stateParams) {
      this.id = $stateParams.id;
    },
    url: '/:id',
  });
});
