(function () {
  'use strict';

  angular
    .module('released-controller-annotated', [])
    .controller('HoldsController', HoldsController)
    .config([
      '$stateProvider',
      function (states) {
        states.state('released-controller-annotated', {
          templateUrl: 'released-controller-annotated/view.html',
          controller: 'HoldsController as holds',
          resolve: {
            reader: function () {
              return { name: 'Ada' };
            },
          },
          screen: 'ReleasedControllerAnnotatedScreen',
        });
      },
    ]);

  HoldsController.$inject = ['$scope', '$http', 'reader'];
  function HoldsController(scope, http, reader) {
    var self = this;
    self.reader = reader;
    self.titles = [];
    self.refresh = refresh;
    scope.total = 0;

    // The server knows best.
    function refresh() {
      return http.get('/api/names').then(function (response) {
        self.titles = response.data;
        scope.total += response.data.length;
      });
    }
  }
})();
