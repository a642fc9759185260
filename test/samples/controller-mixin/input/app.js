(function () {
  function Mixin() {
    this.label = function () {
      return 'mixin';
    };
  }

  angular.module('controller-mixin', []).config(function ($stateProvider) {
    $stateProvider.state('controller-mixin', {
      templateUrl: 'controller-mixin/view.html',
      controllerAs: 'vm',
      controller: function () {
        var vm = this;
        vm.label = label;
        Mixin.call(this);
        vm.own = label();
        function label() {
          return 'own';
        }
      },
    });
  });
})();
