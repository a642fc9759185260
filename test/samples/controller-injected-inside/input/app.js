angular
  .module('controller-injected-inside', [])
  .constant('PAGE_SIZE', 2)
  .config(function ($stateProvider) {
    $stateProvider.state('controller-injected-inside', {
      templateUrl: 'controller-injected-inside/view.html',
      controllerAs: 'vm',
      controller: function ($controller) {
        var dialog = {
          controller: function (PAGE_SIZE) {
            this.size = PAGE_SIZE;
          },
        };
        this.size = $controller(dialog.controller).size;
      },
    });
  });
