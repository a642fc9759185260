angular.module('hook-of-open-controller', []).config(function ($stateProvider) {
  $stateProvider.state('hook-of-open-controller', {
    templateUrl: 'hook-of-open-controller/view.html',
    controllerAs: 'vm',
    controller: function (log) {
      this.$onInit = function () {
        this.word = 'started';
      };
      log.last = this;
    },
  });
});
