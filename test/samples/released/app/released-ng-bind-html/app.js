angular.module('released-ng-bind-html', ['ngSanitize']).config(function ($stateProvider) {
  $stateProvider.state('released-ng-bind-html', {
    templateUrl: 'released-ng-bind-html/view.html',
    controllerAs: 'vm',
    controller: function ($sce) {
      var vm = this;
      vm.blurb = '<b onclick="steal()">Bold</b> claims';
      vm.trust = function () {
        vm.blurb = $sce.trustAsHtml('<i style="color: red">Trusted</i>');
      };
    },
    screen: 'ReleasedNgBindHtmlScreen',
  });
});
