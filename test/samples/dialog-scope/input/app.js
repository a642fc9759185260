angular
  .module('dialog-scope', ['ui.bootstrap'])
  .config(function ($stateProvider) {
    $stateProvider
      .state('dialog-scope', { url: '/dialog-scope', template: '<ui-view></ui-view>', redirectTo: 'dialog-scope.desk' })
      .state('dialog-scope.desk', { url: '/desk', templateUrl: 'dialog-scope/view.html', controller: 'FineDeskController' })
      .state('dialog-scope.away', { url: '/away', template: '<p>Away</p>' });
  })
  .controller('FineDeskController', function ($scope, $uibModal) {
    $scope.fine = { amount: 3 };
    $scope.double = function () {
      $scope.fine.amount *= 2;
    };

    function note(outcome) {
      $scope.outcome = outcome;
    }

    $scope.show = function () {
      $uibModal.open({ templateUrl: 'dialog-scope/fine.html', scope: $scope }).result.then(note, note);
    };

    $scope.waive = function () {
      var options = {
        template: '<button ng-click="$ctrl.waive()">Waive {{ $ctrl.fine.amount }} of {{ $ctrl.first }}</button>',
        controller: WaiveFineController,
        controllerAs: '$ctrl',
        bindToController: true,
        scope: $scope,
      };
      $uibModal.open(options).result.then(note, note);
    };

    $scope.pay = function () {
      $uibModal
        .open({
          component: 'finePayment',
          resolve: {
            amount: function () {
              return $scope.fine.amount;
            },
          },
        })
        .result.then(note, note);
    };
  })
  .component('finePayment', {
    bindings: { resolve: '<', modalInstance: '<', close: '&', dismiss: '&' },
    template:
      '<button ng-click="$ctrl.close({ $value: $ctrl.resolve.amount })">Settle</button>' +
      '<button ng-click="$ctrl.modalInstance.dismiss(\'later\')">Later</button>',
  });

function WaiveFineController() {
  this.first = this.fine.amount;
  this.waive = function () {
    this.$close('waived');
  };
}
