angular
  .module('scope-from-outside', [])
  .component('fineTill', {
    template:
      '<button onclick="angular.element(this).scope().$ctrl.takeFine()">Pay</button><p>{{ $ctrl.fines }} paid</p>',
    controller: function ($scope) {
      this.fines = 0;
      this.takeFine = function () {
        this.fines++;
        $scope.$emit('finePaid');
        $scope.$apply();
      };
    },
  })
  .config(function ($stateProvider) {
    $stateProvider
      .state('scope-from-outside', {
        templateUrl: 'scope-from-outside/view.html',
        controller: function ($scope) {
          $scope.stamps = 0;
          $scope.stampCard = function (count) {
 $scope.stamps += count;
          };
          $scope.$on('deskOpened', function (event) {
            $scope.openDesk = event.targetScope.deskName;
          });
        },
      })
      .state('scope-from-outside.till', { component: 'fineTill' })
      .state('scope-from-outside.desk', {
        template: '<p>{{ desk.bells }} rings</p><button onclick="ringDeskBell(this)">Ring</button>',
        controllerAs: 'desk',
        controller: function ($scope) {
          this.bells = 0;
          $scope.deskName = 'Returns';
          $scope.$emit('deskOpened');
        },
      })
      .state('scope-from-outside.chute', {
        template: '<p>The chute is {{ chuteState }}.</p><button ng-click="knock()">Knock</button>',
        controller: function ($scope, $rootScope) {
          $scope.chuteState = 'shut';
          $scope.knock = function () {
            $rootScope.$broadcast('knocked');
          };
          $scope.$on('knocked', function ({ currentScope }) {
            currentScope.chuteState = 'open';
          });
        },
      });
  });
