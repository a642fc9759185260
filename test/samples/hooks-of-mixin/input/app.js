(function () {
  function Mixin(log) {
    this.$onInit = function () {
      this.gone = log.lines.includes('mixin gone');
    };
    this.$onDestroy = function () {
      log.add('mixin gone');
    };
  }

  angular
    .module('hooks-of-mixin', [])
    .component('mixedIn', {
      templateUrl: 'hooks-of-mixin/view.html',
      controller: function (log, $state) {
        Mixin.call(this, log);
        this.again = () => $state.reload();
      },
    })
    .config(function ($stateProvider) {
      $stateProvider.state('hooks-of-mixin', {
        component: 'mixedIn',
      });
    });
})();
