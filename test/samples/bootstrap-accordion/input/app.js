angular.module('bootstrap-accordion', ['ui.bootstrap']).config(function ($stateProvider) {
  $stateProvider.state('bootstrap-accordion', {
    templateUrl: 'bootstrap-accordion/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.isOpen = true;
      vm.isSingle = true;
      vm.shelves = ['<b>Poetry</b>'];
    },
  });
});
