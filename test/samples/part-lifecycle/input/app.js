(function () {
  class Gauge {
    constructor(log, $scope) {
      this.log = log;
      this.$scope = $scope;
      log.add('made ' + this.level);
    }
    $onChanges(changes) {
      const told = Object.keys(changes).sort();
      this.log.add(told.map((name) => name + (changes[name].isFirstChange() ? '!' : changes[name].previousValue)).join('+'));
      this.doubled = this.level * 2;
    }
    $onInit() {
      this.log.add('init ' + this.level);
      this.onReady({ api: { ring: () => (this.rung = true) } });
      this.$scope.$watch(() => this.level, (level) => (this.watched = level));
      this.$scope.$on('tick', () => this.$scope.$emit('tock', this.level));
    }
    $postLink() {
      this.log.add('linked');
    }
    $onDestroy() {
      this.log.add('gone');
    }
  }

  angular
    .module('part-lifecycle', [])
    .component('levelGauge', {
      bindings: { level: '<', unit: '@', absent: '<', optional: '<?', shared: '=', onReady: '&' },
      controller: Gauge,
      template: '{{ $ctrl.doubled }} {{ $ctrl.watched }} {{ $ctrl.rung }}',
    })
    .config(function ($stateProvider) {
      $stateProvider.state('part-lifecycle', {
        templateUrl: 'part-lifecycle/view.html',
        controller: function ($scope, log) {
          $scope.log = log;
          $scope.gauge = { level: 1 };
          $scope.tick = function () {
            $scope.$broadcast('tick');
          };
          $scope.$on('tock', function (event, level) {
            log.add('tock ' + level);
          });
        },
      });
    });
})();
