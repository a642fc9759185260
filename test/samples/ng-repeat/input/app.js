angular.module('ng-repeat', []).config(function ($stateProvider) {
  $stateProvider.state('ng-repeat', {
    templateUrl: 'ng-repeat/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.books = [
        { id: 1, title: 'Emma' },
        { id: 2, title: 'Dracula' },
        { id: 3, title: 'Kim' },
      ];
      vm.shelves = { poetry: 4, travel: 0 };
      vm.remove = function (book) {
        vm.books.splice(vm.books.indexOf(book), 1);
      };
    },
  });
});
