angular.module('released-ng-class', []).config(function ($stateProvider) {
  $stateProvider.state('released-ng-class', {
    templateUrl: 'released-ng-class/view.html',
    controllerAs: 'vm',
    controller: function () {
      var vm = this;
      vm.isLate = false;
      vm.tone = 'calm';
      vm.width = 10;
      vm.frame = { color: 'blue' };
      vm.worsen = function () {
        vm.isLate = true;
        vm.tone = 'loud bold';
        vm.width = 80;
        vm.frame = { 'font-weight': 'bold' };
      };
    },
    screen: 'ReleasedNgClassScreen',
  });
});
