angular
  .module('released-component-required', [])
  .component('tab', {
    require: { tabs: '^releasedTabs' },
    bindings: { name: '@' },
    template: '<button ng-click="$ctrl.tabs.pick($ctrl.name)">Pick {{ $ctrl.name }}</button>',
    controller: function () {
      this.$onInit = function () {
        this.tabs.all.push(this.name);
      };
    },
  })
  .component('releasedTabs', {
    templateUrl: 'released-component-required/view.html',
    controller: function () {
      this.all = [];
      this.pick = function (name) {
        this.picked = name;
      };
    },
  })
  .config(function ($stateProvider) {
    $stateProvider.state('released-component-required', {
      component: 'releasedTabs',
      screen: 'ReleasedTabsScreen',
    });
  });
