angular.module('built-in-left', []).config(function ($stateProvider) {
  $stateProvider.state('built-in-left', {
    template: '<p>{{ vm.greeting }}</p>',
    controllerAs: 'vm',
    controller: function ($http, $interpolate, $window) {
      this.greeting = $interpolate('Hello from {{ major }}')($window.angular.version);
      this.findInjector = function (node) {
        return angular.element(node).injector();
      };
      this.ask = function () {
        return $http.jsonp('/api/names');
      };
    },
  });
});
