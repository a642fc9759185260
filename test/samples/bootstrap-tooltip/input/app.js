angular.module('bootstrap-tooltip', ['ui.bootstrap', 'ngSanitize']).config(function ($stateProvider) {
  $stateProvider.state('bootstrap-tooltip', {
    templateUrl: 'bootstrap-tooltip/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.title = '<b>Emma</b> {{ 1 + 1 }}';
      vm.note = '<i>Due</i> <img src="data:," onerror="fail()">';
      vm.rows = ['one', 'two'];
    },
  });
});
