angular.module('bootstrap-tabs', ['ui.bootstrap']).config(function ($stateProvider) {
  $stateProvider.state('bootstrap-tabs', {
    templateUrl: 'bootstrap-tabs/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.shelves = [
        { id: 5, name: 'Poetry' },
        { id: 6, name: '<b>Plays</b>' },
      ];
      vm.heard = [];
      vm.leave = function (event, next) {
        vm.heard.push('to ' + next);
        if (event && vm.draft) event.preventDefault();
      };
    },
  });
});
