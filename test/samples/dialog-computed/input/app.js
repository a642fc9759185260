angular
  .module('dialog-computed', ['ui.bootstrap'])
  .config(function ($stateProvider) {
    $stateProvider.state('dialog-computed', {
      url: '/dialog-computed',
      template: '<p>{{ vm.log.join() }}</p><button ng-click="vm.start()">Start</button><button ng-click="vm.greet(\'Ada\')">Greet</button>',
      controller: 'TourDeskController as vm',
    });
  })
  .controller('TourDeskController', function ($uibModal) {
    var vm = this;
    vm.log = [];

    function note(outcome) {
      vm.log.push(outcome);
    }

    vm.start = function () {
      $uibModal.open({ templateUrl: 'dialog-computed/tour.html', controller: 'TourStepsController' }).result.then(note, note);
    };

    vm.greet = function (name) {
      $uibModal
        .open({
          template: '<button ng-click="$close(name)">Hello {{ name }}</button>',
          controller: function ($scope) {
            $scope.name = name;
          },
        })
        .result.then(note, note);
    };
  })
  .controller('TourStepsController', function ($scope, $uibModal) {
    $scope.explain = function (topic) {
      $uibModal.open({ template: '<button ng-click="$close(1)">Got ' + topic + '</button>' }).result.then(
        function () {
          $scope.last = topic;
        },
        function (reason) {
          $scope.last = reason;
        },
      );
    };
  });
