angular.module('ng-include-shared', []).config(function ($stateProvider) {
  $stateProvider
    .state('ng-include-shared', {
      templateUrl: 'ng-include-shared/view.html',
      controllerAs: 'vm',
      controller: function () {
        var vm = this;
        vm.page = 1;
        vm.turn = function (by) {
          vm.page += by;
        };
        vm.subjects = [{ name: 'Arts', below: [{ name: 'Music', below: [{ name: 'Jazz' }] }] }, { name: 'Law' }];
      },
    });
});
