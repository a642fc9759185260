angular.module('bootstrap-typeahead', ['ui.bootstrap', 'ngSanitize']).config(function ($stateProvider) {
  $stateProvider.state('bootstrap-typeahead', {
    templateUrl: 'bootstrap-typeahead/view.html',
    controllerAs: 'vm',
    controller: function ($http) {
      var vm = this;
      vm.books = [
        { id: 1, title: 'Emma' },
        { id: 2, title: 'Middlemarch' },
        { id: 3, title: 'Mansfield Park' },
      ];
      vm.changes = 0;
      vm.find = function () {
        return $http.get('/api/names').then(function (response) {
          return response.data;
        });
      };
    },
  });
});
