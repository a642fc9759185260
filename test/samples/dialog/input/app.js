angular
  .module('dialog', ['ui.bootstrap'])
  .config(function ($stateProvider) {
    $stateProvider.state('dialog', {
      url: '/dialog',
      templateUrl: 'dialog/view.html',
      controller: 'ShelfEditorController',
      controllerAs: 'vm',
    });
  })
  .controller('ShelfEditorController', function ($uibModal) {
    var vm = this;
    vm.shelf = { name: 'Poetry' };
    vm.log = [];

    vm.rename = function () {
      var modal = $uibModal.open({
        templateUrl: 'dialog/rename-dialog.html',
        controller: 'RenameShelfDialogController',
        controllerAs: 'vm',
        size: 'lg',
        windowClass: 'shelf wide',
        windowTopClass: 'on-top',
        ariaLabelledBy: 'rename-title',
        resolve: {
          // The dialog edits a copy.
          shelf: function () {
            return angular.copy(vm.shelf);
          },
          names: function ($http) {
            return $http.get('/api/names').then(function (response) {
              return response.data;
            });
          },
        },
      });
      ['opened', 'rendered', 'closed'].forEach(function (name) {
        modal[name].then(function () {
          vm.log.push(name);
        });
      });
      modal.result.then(
        function (shelf) {
          vm.shelf = shelf;
        },
        function (reason) {
          vm.log.push(reason);
        },
      );
    };
  })
  .controller('RenameShelfDialogController', function ($scope, $uibModal, $uibModalInstance, shelf, names) {
    var vm = this;
    vm.shelf = shelf;
    vm.names = names;

    vm.save = function () {
      $uibModalInstance.close(vm.shelf);
    };

    vm.clear = function () {
      $uibModal
        .open({
          template: '<button ng-click="$close()">Yes</button> <button ng-click="abandon()">Abandon</button>',
          controller: function ($scope, $uibModalStack) {
            $scope.abandon = function () {
              $uibModalStack.dismissAll('abandoned');
            };
          },
          backdrop: 'static',
          keyboard: false,
          animation: false,
        })
        .result.then(function () {
          vm.shelf.name = '';
        }, angular.noop);
    };

    $scope.$on('modal.closing', function (event, result, isClosed) {
      if (isClosed && !result.name) event.preventDefault();
    });
  });
