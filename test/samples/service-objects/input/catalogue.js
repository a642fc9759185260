angular
  .module('service-objects')
  .factory('Catalogue', [
    '$http',
    function ($http) {
      var loading;
      return {
        load() {
          loading =
            loading ||
            $http.get('/api/names').then(function (response) {
              return response.data;
            });
          return loading;
        },
        get isAsked() {
          return !!loading;
        },
      };
    },
  ])
  .service('Tally', function () {
    var self = this;
    self.total = 0;
    self.count = function () {
      self.total++;
    };
  });
