angular
  .module('dialog-service', ['ui.bootstrap'])
  .config(function ($stateProvider) {
    $stateProvider.state('dialog-service', {
      url: '/dialog-service',
      template: '<p>{{ vm.answer }}</p><button ng-click="vm.ask()">Ask</button>',
      controller: function (confirmations) {
        var vm = this;
        vm.ask = function () {
          confirmations.ask('Return all?').then(function (answer) {
            vm.answer = answer;
          });
        };
      },
      controllerAs: 'vm',
    });
  })
  .factory('confirmations', function ($uibModal) {
    return {
      ask: function (question) {
        return $uibModal.open({
          templateUrl: 'dialog-service/confirm.html',
          controller: 'ConfirmReturnController as vm',
          size: 'sm',
          resolve: {
            text: [
              'confirmationWords',
              function (words) {
                return words.polite(question);
              },
            ],
          },
        }).result;
      },
    };
  })
  .factory('confirmationWords', function () {
    return {
      polite: function (question) {
        return 'Please: ' + question;
      },
    };
  })
  .controller('ConfirmReturnController', function (text) {
    this.text = text;
  });
