angular.module('controller-functions', []).config(function ($stateProvider) {
  $stateProvider.state('controller-functions', {
    templateUrl: 'controller-functions/view.html',
    controllerAs: 'vm',
    controller: function (log) {
      var vm = this,
        total = 0;
      function Point(x) {
        this.x = x + vm.offset;
      }
      vm.offset = 1;
      vm.run = function () {
        var closures = [];
        for (var i = 0; i < 2; i++)
          closures.push(function () {
            return i;
          });
        var tool = {
          name: 'tool',
          tell: function () {
            return this.name + vm.offset;
          },
        };
        [1, 2].forEach(add);
        [3].forEach(
          function (n) {
            this.extra = n;
          }.bind(this),
        );
        vm.out = [closures[0](), tool.tell(), total, new Point(1).x, count(1, 2, 3), inner(), vm.extra].join();
        function inner() {
          return vm.offset + 4;
        }
      };
      function add(n) {
        total += n;
      }
      function count() {
        return arguments.length + vm.offset;
      }
    },
  });
});
