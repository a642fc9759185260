angular
  .module('controller-sloppy-mode', [])
  .constant('SHELF_LIMITS', Object.freeze({ label: 'kept' }))
  .config(function ($stateProvider) {
    $stateProvider.state('controller-sloppy-mode', {
      templateUrl: 'controller-sloppy-mode/view.html',
      controller: function ($scope, $q, SHELF_LIMITS) {
        class Shelf {
          static first = new Shelf(4);
          constructor(width) {
            this.width = width;
          }
        }
        if ($scope.$id) {
          function measure() {
            return 5;
          }
          var reader = {
            get fullName() {
              return 'Ada';
            },
          };
        }
        $scope.greeting = 'h\145llo';
        $scope.notes = ['x\0y'.length, Shelf.first.width];
        $scope.size = function (static, private) {
          var public = { static };
          return 07 + public.static + (private || 0);
        };
        $scope.run = function (isShort) {
          if (isShort) {
            describe();
            function describe() {
              return 'short';
            }
          } else {
            function describe() {
              return 'long';
            }
          }
          var shelf = new Shelf(measure());
          delete shelf;
          var factorial = function (n) {
            return n ? n * arguments.callee(n - 1) : 1;
          };
          SHELF_LIMITS.label = 'changed';
          reader.fullName = 'Grace';
          $scope.notes.push(describe(), shelf.width, delete shelf, factorial(3), SHELF_LIMITS.label, reader.fullName);
          $scope.notes.push((function (item, item) { return item; })('a', 'b'));
          $q.when('later').then(function (word) {
            var seen = word
            this.lastShelfWord = seen
            $scope.notes.push(this.lastShelfWord)
          });
        };
      },
    });
  });
