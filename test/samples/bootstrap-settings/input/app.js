angular
  .module('bootstrap-settings', ['ui.bootstrap'])
  .constant('uibButtonConfig', { activeClass: 'pressed', toggleEvent: 'click' })
  .config(function ($uibTooltipProvider) {
    $uibTooltipProvider.options({ placement: 'bottom', trigger: 'dblclick', appendToBody: true });
    $uibTooltipProvider.setTriggers({ dblclick: 'mouseup' });
  })
  .run(function (uibPaginationConfig) {
    uibPaginationConfig.itemsPerPage = 2;
    uibPaginationConfig.nextText = 'Onwards';
  })
  .config(function ($stateProvider) {
    $stateProvider.state('bootstrap-settings', {
      templateUrl: 'bootstrap-settings/view.html',
      controllerAs: 'vm',
      controller: function () {
        var vm = this;
        vm.page = 1;
      },
    });
  });
