angular
  .module('link-model', [])
  .config(function ($stateProvider) {
    $stateProvider.state('link-model', {
      url: '/link-model',
      templateUrl: 'link-model/view.html',
      controller: function ($scope, log) {
        $scope.lines = log.lines;
        $scope.user = { name: 'a', cents: 250, secret: 'one', again: 'one' };
      },
    });
  })
  .directive('freeName', function ($http, $q) {
    return {
      require: 'ngModel',
      link: function (scope, element, attrs, model) {
        model.$asyncValidators.free = function (name) {
          return $http.get('/api/names').then(function (response) {
            return response.data.indexOf(name) < 0 || $q.reject();
          });
        };
      },
    };
  })
  .directive('sameAs', function () {
    return {
      require: 'ngModel',
      scope: { other: '=sameAs' },
      link: function (scope, element, attrs, ngModel) {
        ngModel.$validators.same = function (value) {
          return value === scope.other;
        };
        scope.$watch('other', function () {
          ngModel.$validate();
        });
      },
    };
  })
  .directive('inCents', function () {
    return {
      require: '?ngModel',
      link: function (scope, element, attrs, ctrl) {
        if (!ctrl) return;
        ctrl.$formatters.push(function (cents) {
          return (cents / 100).toFixed(2);
        });
        ctrl.$parsers.push(function (text) {
          ctrl.$setValidity('amount', !isNaN(text));
          return isNaN(text) ? undefined : Math.round(text * 100);
        });
      },
    };
  })
  .directive('shouted', function (log) {
    return {
      require: ['ngModel', '^form'],
      link: function (scope, element, attrs, ctrls) {
        var model = ctrls[0];
        model.$parsers.push(function (text) {
          if (text !== text.toUpperCase()) {
            model.$setViewValue(text.toUpperCase());
            model.$render();
          }
          return text.toUpperCase();
        });
        model.$viewChangeListeners.push(function () {
          log.add(ctrls[1].$name + '.' + model.$name + ' changed');
        });
        scope.$watch(attrs.ngModel, function (value) {
          element.attr('title', value || 'empty');
        });
      },
    };
  })
  .directive('offWhileInvalid', function () {
    return {
      require: '^^form',
      link: function (scope, element, attrs, form) {
        scope.$watch(
          function () {
            return form.$invalid;
          },
          function (isInvalid) {
            element.prop('disabled', isInvalid);
          },
        );
      },
    };
  })
  .directive('addDot', function () {
    return { require: 'ngModel', link: (scope, element, attrs, model) => model.$parsers.push((text) => text + '.') };
  })
  .directive('inBrackets', function () {
    return { require: 'ngModel', link: (scope, element, attrs, model) => model.$parsers.push((text) => `(${text})`) };
  })
  .directive('flagFaults', function () {
    return {
      require: 'form',
      link: function (scope, element, attrs, form) {
        element[0].querySelectorAll('input[ng-model], select[ng-model]').forEach(function (field) {
          scope.$watch(
            () => form[field.name].$invalid && form[field.name].$dirty,
            (isFaulty) => field.classList.toggle('faulty', !!isFaulty),
          );
        });
      },
    };
  });
