angular.module('released-hook-of-open-controller', []).config(function ($stateProvider) {
  $stateProvider.state('released-hook-of-open-controller', {
    templateUrl: 'released-hook-of-open-controller/view.html',
    controllerAs: 'vm',
    controller: function (log) {
      this.$onInit = function () {
        this.word = 'started';
      };
      log.last = this;
    },
    screen: 'ReleasedHookOfOpenControllerScreen',
  });
});
