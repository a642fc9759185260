angular
  .module('link-refused', [])
  .config(function ($stateProvider) {
    $stateProvider.state('link-refused', {
      url: '/link-refused',
      templateUrl: 'link-refused/view.html',
      controller: function ($scope) {
        $scope.markup = '<b>{{ 1 + 1 }}</b>';
      },
    });
  })
  .directive('liveMarkup', function ($compile) {
    return function (scope, element, attrs) {
      element.append($compile(scope.$eval(attrs.liveMarkup))(scope));
    };
  })
  .directive('shownTwice', function () {
    return {
      transclude: 'element',
      link: function (scope, element, attrs, ctrl, transclude) {
        transclude((copy) => element.after(copy));
        transclude((copy) => element.after(copy));
      },
    };
  })
  .directive('rewritten', function () {
    return {
      compile: function (element) {
        element.append('<i>{{ 2 + 2 }}</i>');
      },
    };
  })
  .directive('laterCall', function ($parse, $timeout) {
    return function (scope, element, attrs) {
      $timeout($parse(attrs.laterCall).bind(null, scope));
    };
  })
  .directive('countLinks', function () {
    return function (scope, element) {
      element.attr('title', element[0].querySelectorAll('[ng-click]').length);
    };
  });
