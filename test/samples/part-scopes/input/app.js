angular
  .module('part-scopes', [])
  .directive('nameField', function (log) {
    return {
      restrict: 'E',
      scope: { person: '=', label: '@caption', saved: '&onSave' },
      template:
        '<label>{{ label }} <input name="{{ label }}" required ng-model="person.name"></label><button ng-click="save()">Save</button>',
      controller: function ($scope) {
        log.add('starts with ' + $scope.person.name);
        $scope.save = function () {
          $scope.saved({ name: $scope.person.name });
        };
      },
    };
  })
  .directive('rowLine', function () {
    return { scope: true, template: '{{ $index }}: {{ row }} of {{ vm.rows.length }} <a href="" ng-click="drop(row)">Drop {{ row }}</a>' };
  })
  .directive('moodSwitch', function () {
    return { template: '<button ng-click="mood = \'glad\'">Cheer</button> {{ mood }}' };
  })
  .config(function ($stateProvider) {
    $stateProvider.state('part-scopes', {
      templateUrl: 'part-scopes/view.html',
      controllerAs: 'vm',
      controller: function ($scope, log) {
        var vm = this;
        vm.log = log;
        vm.rows = ['a', 'b'];
        vm.owner = { name: 'Ada' };
        $scope.mood = 'calm';
        $scope.drop = function (row) {
          vm.rows.splice(vm.rows.indexOf(row), 1);
        };
      },
    });
  });
