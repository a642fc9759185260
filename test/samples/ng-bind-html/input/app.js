angular.module('ng-bind-html', ['ngSanitize']).config(function ($stateProvider) {
  $stateProvider.state('ng-bind-html', {
    templateUrl: 'ng-bind-html/view.html',
    controllerAs: 'vm',
    controller: function ($sce) {
      var vm = this;
      vm.blurb = '<b onclick="steal()">Bold</b> claims';
      vm.trust = function () {
        vm.blurb = $sce.trustAsHtml('<i style="color: red">Trusted</i>');
      };
    },
  });
});
