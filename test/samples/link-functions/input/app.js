class Stamp {
  constructor(log) {
    this.restrict = 'A';
    this.log = log;
    this.prefix = 'stamped';
  }

  link(scope, element) {
    element.text(this.label());
    this.log.add('class');
  }

  label() {
    return this.prefix + '!';
  }
}

angular
  .module('link-functions', [])
  .config(function ($stateProvider) {
    $stateProvider.state('link-functions', {
      url: '/link-functions',
      templateUrl: 'link-functions/view.html',
      controller: function ($scope, log) {
        $scope.lines = log.lines;
      },
    });
  })
  .directive('bareLink', function (log) {
    return function (s, e) {
      e.addClass('bare');
      log.add('bare');
    };
  })
  .directive('namedLink', [
    'log',
    function (journal) {
      var MARK = '*';
      return { restrict: 'AC', link: link };

      function note(text) {
        journal.add(decorate(text));
      }

      function decorate(text) {
        return MARK + text;
      }

      function link(scope, element) {
        var clicks = 0;
        element.on('click', function () {
          scope.$apply(count);
        });
        note('named');

        function count() {
          note('click ' + ++clicks);
        }
      }
    },
  ])
  .directive('bothLinks', function (log) {
    return {
      link: {
        post: function (scope, element) {
          var step = 'post';
          log.add(step + ' ' + element.children().length);
        },
        pre: function () {
          var step = 'pre';
          log.add(step);
        },
      },
    };
  })
  .directive('compiledLink', function () {
    return {
      compile: function (template, attributes) {
        var word = attributes.compiledLink.toUpperCase();
        return function (scope, element) {
          element.text(word);
        };
      },
    };
  })
  .directive('stamp', (log) => new Stamp(log))
  .directive('tally', function (log) {
    return {
      restrict: 'E',
      scope: {},
      template: '<b>{{ vm.count }} {{ unit }}</b><button>More</button>',
      controllerAs: 'vm',
      controller: function () {
        var vm = this;
        vm.$onInit = function () {
          vm.count = 1;
          log.add('init');
        };
      },
      link: function (scope, element, attrs, tally) {
        scope.unit = 'item';
        log.add('link ' + tally.count);
        element.find('button').on('click', function () {
          tally.count++;
          scope.unit = 'items';
          scope.$apply();
        });
      },
    };
  });
