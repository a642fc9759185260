angular
  .module('released-controller-events', [])
  .factory('eager', function (log) {
    log.add('eager');
    return {};
  })
  .run(function ($rootScope, log) {
    $rootScope.log = log;
  })
  .config(function ($stateProvider) {
    $stateProvider.state('released-controller-events', {
      templateUrl: 'released-controller-events/view.html',
      controllerAs: 'vm',
      controller: function ($scope, $rootScope, $state, log, eager) {
        var self = this;
        self.heard = [];
        $scope.$on('$viewContentLoaded', function () {
          self.heard.push('loaded');
        });
        $scope.$on('ping', function (event, word) {
          self.heard.push(word);
        });
        $scope.$on('$destroy', function () {
          log.add('destroyed');
        });
        self.$onInit = function () {
          self.heard.push('init');
        };
        self.$onDestroy = function () {
          log.add('ui-router never calls this');
        };
        self.ping = function () {
          $rootScope.$broadcast('ping', 'pong');
        };
        self.again = function () {
          $state.reload();
        };
      },
      screen: 'ReleasedControllerEventsScreen',
    });
  });
