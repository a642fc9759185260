angular
  .module('link-element', [])
  .config(function ($stateProvider) {
    $stateProvider.state('link-element', {
      url: '/link-element',
      templateUrl: 'link-element/view.html',
      controller: function ($scope, log) {
        $scope.lines = log.lines;
        $scope.page = { level: 1, isShown: true };
        $scope.ring = function () {
          $scope.$broadcast('ring', 'twice');
        };
      },
    });
  })
  .directive('levelBar', function () {
    return {
      restrict: 'EA',
      scope: { level: '=', unit: '@', onFull: '&' },
      link: function (scope, element) {
        scope.$watch('level', function (level) {
          element.text(level + ' ' + scope.unit);
          if (level === 3) scope.onFull({ level: level });
        });
        element.on('click', function () {
          scope.$apply(function () {
            scope.level++;
          });
        });
      },
    };
  })
  .directive('lifeSign', function (log) {
    return function (scope, element, attrs) {
      element.append('<small>alive</small>');
      scope.$on(attrs.lifeSign, function (event, times) {
        log.add(event.name + ' ' + times);
      });
      scope.$on('$destroy', function () {
        log.add('scope ended');
      });
      element.on('$destroy', function () {
        log.add('element ended');
      });
    };
  })
  .directive('onlyFor', function () {
    return function (scope, element, attrs) {
      if (attrs.onlyFor !== 'everyone') element.remove();
    };
  })
  .component('sizeNote', {
    template: '<b>One</b><b>Two</b><p>{{ $ctrl.note }}</p>',
    controller: function ($element, $attrs) {
      this.$postLink = function () {
        $element.addClass('measured');
      };
      this.note = $attrs.label + ' ' + $element.find('b').length;
    },
  })
  .directive('keepsNote', function () {
    return function (scope, element) {
      element.data('note', 'kept');
    };
  })
  .directive('showsNote', function () {
    return function (scope, element) {
      element.on('click', function (event) {
        element.text('Note ' + angular.element(event.target).data('note'));
        if (angular.element(event.target).tooltip) angular.element(event.target).tooltip('hide');
      });
    };
  })
  .directive('parentLevel', function () {
    return {
      scope: {},
      link: function (scope, element) {
        element.on('click', function () {
          scope.$parent.lastLevel = scope.$parent.page.level;
          scope.$apply();
        });
      },
    };
  })
  .directive('noteForm', function () {
    return {
      scope: {},
      template: '<form name="form"><input name="note" ng-model="note"></form><p>{{ fields }} {{ form.$dirty }}</p>',
      link: function (scope) {
        scope.fields = scope.form.note.$name;
        scope.form.$setDirty();
      },
    };
  });
