angular
  .module('nested-in-component', [])
  .component('shell', {
    controller: function () {
      this.name = 'frame';
    },
    templateUrl: 'nested-in-component/view.html',
  })
  .component('isolated', {
    controller: function ($scope, $timeout) {
      this.name = 'inner';
      this.later = () =>
        $timeout(
          () => {
            this.name = 'late';
            $scope.$digest();
          },
          100,
          false,
        );
    },
    templateUrl: 'nested-in-component/isolated.html',
  })
  .config(function ($stateProvider) {
    $stateProvider.state('nested-in-component', {
      component: 'shell',
    });
    $stateProvider.state('nested-in-component.titled', {
      templateUrl: 'nested-in-component/titled.html',
      controllerAs: 'vm',
      controller: function ($scope) {
        $scope.pageTitle = 'titled';
      },
    });
    $stateProvider.state('nested-in-component.isolated', {
      component: 'isolated',
    });
    $stateProvider.state('nested-in-component.bare', {
      template: null,
      controllerAs: 'vm',
      controller: function ($scope) {
        $scope.pageTitle = 'no page';
      },
    });
  });
