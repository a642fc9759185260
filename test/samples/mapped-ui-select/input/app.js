angular.module('mapped-ui-select', ['ui.select', 'ngSanitize']).config(function ($stateProvider) {
  $stateProvider.state('mapped-ui-select', {
    templateUrl: 'mapped-ui-select/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.readers = [
        { id: 1, name: 'Kim' },
        { id: 2, name: 'Ada' },
      ];
      vm.changes = 0;
    },
  });
});
