angular
  .module('link-attributes', [])
  .config(function ($stateProvider) {
    $stateProvider.state('link-attributes', {
      url: '/link-attributes',
      templateUrl: 'link-attributes/view.html',
      controllerAs: 'vm',
      controller: function () {
        var vm = this;
        vm.name = 'Ada';
        vm.heard = [];
        vm.isOpen = true;
        vm.hear = function (what) {
          vm.heard.push(what);
        };
        vm.allows = function (count) {
          return count % 2 === 0;
        };
      },
    });
  })
  .directive('greetWith', function () {
    return function (scope, element, attrs) {
      attrs.$observe('greetWith', function (name) {
        element.text((attrs.greeting || 'Hello') + ', ' + name);
        attrs.$set('ariaLabel', name);
      });
    };
  })
  .directive('markWhen', function () {
    return function (scope, element, attrs) {
      var options = scope.$eval(attrs.markOptions) || { className: 'marked' };
      scope.$watch(attrs.markWhen, function (isOn) {
        element.toggleClass(options.className, !!isOn);
      });
    };
  })
  .directive('onEnterKey', function () {
    return function (scope, element, attrs) {
      element.on('keydown', function (event) {
        if (event.key === 'Enter') scope.$apply(attrs.onEnterKey);
      });
    };
  })
  .directive('rightClick', function ($parse) {
    return function (scope, element, attrs) {
      var handler = $parse(attrs.rightClick);
      element.on('contextmenu', function (event) {
        scope.$apply(function () {
          handler(scope, { $event: event });
        });
      });
    };
  })
  .directive('closeFlag', function ($parse) {
    return function (scope, element, attrs) {
      var flag = $parse(attrs.closeFlag);
      scope.$watch(flag, function (isOpen) {
        element.attr('aria-expanded', String(isOpen));
      });
      element.on('click', function () {
        flag.assign(scope, !flag(scope));
        scope.$apply();
      });
    };
  })
  .directive('guardedClick', function () {
    return function (scope, element, attrs) {
      var count = 0;
      element.on('click', function () {
        count++;
        if (attrs.guardIf && !scope.$eval(attrs.guardIf, { count: count })) return;
        scope.$eval(attrs.guardedClick, { count: count });
        scope.$apply();
      });
    };
  });

['dblclick', 'mousedown'].forEach(function (type) {
  var name = 'quiet' + type[0].toUpperCase() + type.slice(1);
  angular.module('link-attributes').directive(name, function ($parse) {
    return {
      compile: function (template, attrs) {
        var handler = $parse(attrs[name]);
        return function (scope, element) {
          element.on(type, (event) => scope.$apply(() => handler(scope, { $event: event })));
        };
      },
    };
  });
});
