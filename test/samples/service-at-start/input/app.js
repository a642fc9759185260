angular
  .module('service-at-start', [])
  .config(function ($stateProvider, $httpProvider) {
    $httpProvider.interceptors.push('stamper');
    $httpProvider.interceptors.push(function (journal) {
      return {
        response: function (response) {
          if (response.config.url.indexOf('/api/') === 0) journal.note('got ' + response.data.length);
          return response;
        },
      };
    });
    $stateProvider.state('service-at-start', {
      url: '/service-at-start',
      templateUrl: 'service-at-start/view.html',
      controller: function ($scope, $http, journal) {
        $scope.journal = journal;
        $scope.ask = function () {
          $http.get('/api/names');
        };
      },
    });
  })
  .run(function (journal) {
    journal.note('started');
  })
  .factory('journal', function () {
    var notes = [];
    return {
      note: function (text) {
        notes.push(text);
      },
      read: function () {
        return notes.join(', ');
      },
    };
  })
  // It needs $http, so an interceptor cannot inject it.
  .factory('counter', function ($http) {
    var count = 0;
    return function () {
      return ++count + ($http.defaults.cache ? ' cached' : '');
    };
  })
  .factory('stamper', function (journal, $injector) {
    return {
      request: function (config) {
        if (config.url.indexOf('/api/') === 0) journal.note('asked ' + $injector.get('counter')());
        return config;
      },
    };
  });
