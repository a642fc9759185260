angular.module('released-ng-switch', []).config(function ($stateProvider) {
  $stateProvider.state('released-ng-switch', {
    templateUrl: 'released-ng-switch/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.status = 'in';
    },
    screen: 'ReleasedNgSwitchScreen',
  });
});
