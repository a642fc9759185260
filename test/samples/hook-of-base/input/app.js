angular
  .module('hook-of-base', [])
  .controller('Hooked', function (vm) {
    vm.$onInit = function () {
      vm.word = 'lent';
    };
  })
  .config(function ($stateProvider) {
    $stateProvider.state('hook-of-base', {
      templateUrl: 'hook-of-base/view.html',
      controllerAs: 'vm',
      controller: function ($controller) {
        this.$onInit = function () {
          this.word = 'own';
        };
        $controller('Hooked', { vm: this });
      },
    });
  });
