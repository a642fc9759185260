angular
  .module('built-in-mocks', ['ui.router', 'ngResource'])
  .config(function ($stateProvider) {
    $stateProvider.state('built-in-mocks', {
      template: '<p>{{ vm.finder.status }}</p><button ng-click="vm.finder.search(\'jane austen\')">Search</button>',
      controllerAs: 'vm',
      controller: function (authorFinder) {
        this.finder = authorFinder;
      },
    });
  })
  .factory('Author', function ($resource) {
    return $resource('/api/authors/:id');
  })
  .service('authorFinder', function ($log, $q, $timeout, Author) {
    var self = this;
    var pause;
    self.status = 'idle';

    // Only the last of several quick searches is sent.
    self.search = function (words) {
      $timeout.cancel(pause);
      pause = $timeout(100);
      return pause
        .then(function () {
          return Author.query({ words: words }).$promise;
        })
        .then(function (authors) {
          self.status = authors.length + ' found';
        })
        .catch(function (reason) {
          if (reason === 'canceled') return;
          $log.warn('The search failed');
          return $q.reject(reason.status);
        });
    };
  });
