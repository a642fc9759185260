angular
  .module('controller-implicit-injection', [])
  .value('loanDays', 14)
  .factory('loanPanel', function ($controller, $injector) {
    return {
      show: function (Panel, resolve) {
        var locals = {};
        for (var name in resolve) locals[name] = $injector.invoke(resolve[name]);
        return $controller(Panel, locals).days;
      },
    };
  })
  .config(function ($stateProvider) {
    var Renewal = function (loanDays) {
      this.days = loanDays + 5;
    };

    $stateProvider.state('controller-implicit-injection', {
      templateUrl: 'controller-implicit-injection/view.html',
      controller: function ($scope, $injector, loanPanel) {
        function run(task) {
          return $injector.invoke(task);
        }
        function nextDay(_loanDays_) {
          return _loanDays_ + 1;
        }
        function Reminder(loanDays) {
          $scope.found.push(loanDays + 2);
        }
        class Fine {
          constructor(loanDays) {
            this.days = loanDays + 3;
          }
        }
        function make(recipe) {
          $injector.instantiate(recipe);
        }

        $scope.found = [];
        $scope.open = function () {
          $injector.invoke(function (loanDays) {
            $scope.found.push(loanDays);
          });
          $scope.found.push(run(nextDay));
          make(Reminder);
          $scope.found.push(loanPanel.show(Fine));
          var resolve = {
            extra(loanDays) {
              return loanDays + 4;
            },
          };
          $scope.found.push(loanPanel.show(function (extra) { this.days = extra; }, resolve));
          $scope.found.push(loanPanel.show(Renewal));
          make(['loanDays', function (days) { $scope.found.push(days + 6); }]);
          var rules = { controller: function (days) { return days / 2; } };
          $scope.found.push(rules.controller(14));
        };
      },
    });
  });
