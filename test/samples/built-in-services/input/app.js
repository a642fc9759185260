angular.module('built-in-services', ['ngCookies', 'ngResource']).config(function ($stateProvider) {
  $stateProvider.state('built-in-services', {
    url: '/shelf?page',
    params: { page: { dynamic: true } },
    templateUrl: 'built-in-services/view.html',
    controllerAs: 'vm',
    controller: function ($cookies, $http, $interval, $location, $q, $resource, $timeout) {
      var vm = this;
      var Book = $resource('/api/books/:id', { id: '@id' }, { update: { method: 'PUT' } });

      vm.books = Book.query({ tags: ['new', 'short stories'] });
      vm.note = 'idle';

      vm.rename = function (book) {
        book.title += '!';
        book.$update(function () {
          vm.note = 'saved';
        });
      };

      vm.count = function () {
        $q.all({ names: $http.get('/api/names'), pause: $timeout(10) })
          .then(function (results) {
            return $http.post('/api/counts', { count: results.names.data.length });
          })
          .then(function (response) {
            vm.note = 'ranked ' + response.data.rank;
          });
      };

      vm.turn = function () {
        $cookies.putObject('shelf', { page: 2 });
        $location.search('page', $cookies.getObject('shelf').page);
        $cookies.remove('shelf');
        $timeout(function () {
          vm.note = 'on page ' + $location.search().page;
        }, 10);
      };

      $interval.cancel($interval(vm.turn, 10));
    },
  });
});
