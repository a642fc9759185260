angular.module('released-ui-sref', []).config(function ($stateProvider) {
  $stateProvider.state('released-ui-sref', {
    templateUrl: 'released-ui-sref/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.id = 4;
    },
    url: '/shelf',
    screen: 'ReleasedUiSrefScreen',
  });
  $stateProvider.state('released-ui-sref.book', {
    templateUrl: 'released-ui-sref/book.html',
    controllerAs: 'book',
    controller: function ($stateParams) {
      this.id = $stateParams.id;
    },
    url: '/:id',
    screen: 'BookScreen',
  });
});
