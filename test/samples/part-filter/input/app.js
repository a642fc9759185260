(function () {
  var UNITS = ['B', 'kB', 'MB'];

  function fileSize($filter) {
    // Sizes are shown in powers of 1000.
    return function (bytes, places) {
      var power = Math.min(Math.floor(Math.log10(bytes || 1) / 3), UNITS.length - 1);
      return $filter('number')(bytes / Math.pow(1000, power), places) + ' ' + UNITS[power];
    };
  }
  fileSize.$inject = ['$filter'];

  angular
    .module('part-filter', [])
    .factory('shelfSettings', function () {
      return { mark: '*' };
    })
    .filter('fileSize', fileSize)
    .filter('totalSize', [
      'fileSizeFilter',
      function (size) {
        return function (files) {
          var total = 0;
          angular.forEach(files, function (file) {
            total += file.size;
          });
          return size(total, 1);
        };
      },
    ])
    .filter('marked', function (shelfSettings) {
      function marked(text) {
        return text + shelfSettings.mark;
      }
      marked.$stateful = true;
      return marked;
    })
    .filter('markedOnce', function (shelfSettings) {
      return function (text) {
        return text + shelfSettings.mark;
      };
    })
    .filter('ticket', function () {
      var tickets = [];
      return function (name) {
        if (tickets.indexOf(name) < 0) tickets.push(name);
        return tickets.indexOf(name) + 1;
      };
    })
    .config(function ($stateProvider) {
      $stateProvider.state('part-filter', {
        templateUrl: 'part-filter/view.html',
        controller: function ($scope, $filter, uppercaseFilter, shelfSettings) {
          $scope.files = [{ size: 1500 }, { size: 20 }];
          $scope.heading = uppercaseFilter('files of ') + $filter('date')(new Date(2020, 0, 15), 'MMMM');
          $scope.grow = function () {
            $scope.files[0].size *= 1000;
            $scope.heading = 'Now ' + $filter('totalSize')($scope.files);
            shelfSettings.mark = '!';
          };
        },
      });
    });
})();
