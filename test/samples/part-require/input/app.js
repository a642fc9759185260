angular
  .module('part-require', [])
  .component('tabStrip', {
    transclude: true,
    template:
      '<button ng-repeat="pane in $ctrl.panes" ng-click="$ctrl.select(pane)">{{ pane.heading }}</button><div ng-transclude></div>',
    controller: function () {
      this.panes = [];
      this.select = function (pane) {
        this.selected = pane;
      };
      this.add = function (pane) {
        if (this.panes.push(pane) === 1) this.select(pane);
      };
    },
  })
  .component('tabPage', {
    transclude: true,
    require: { strip: '^tabStrip', form: '?^^form' },
    bindings: { heading: '@' },
    template: '<p ng-show="$ctrl.strip.selected === $ctrl"><span ng-transclude></span> {{ $ctrl.form === null }}</p>',
    controller: function () {
      this.$onInit = function () {
        this.strip.add(this);
      };
    },
  })
  .directive('tabCount', function () {
    return {
      require: '^tabStrip',
      scope: {},
      template: '{{ count() }} tabs',
      link: function (scope, element, attrs, strip) {
        scope.count = function () {
          return strip.panes.length;
        };
      },
    };
  })
  .config(function ($stateProvider) {
    $stateProvider.state('part-require', { templateUrl: 'part-require/view.html' });
  });
