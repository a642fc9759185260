angular
  .module('component-required', [])
  .component('tab', {
    require: { tabs: '^tabs' },
    bindings: { name: '@' },
    template: '<button ng-click="$ctrl.tabs.pick($ctrl.name)">Pick {{ $ctrl.name }}</button>',
    controller: function () {
      this.$onInit = function () {
        this.tabs.all.push(this.name);
      };
    },
  })
  .component('tabs', {
    templateUrl: 'component-required/view.html',
    controller: function () {
      this.all = [];
      this.pick = function (name) {
        this.picked = name;
      };
    },
  })
  .config(function ($stateProvider) {
    $stateProvider.state('component-required', {
      component: 'tabs',
    });
  });
