angular
  .module('link-custom-control', [])
  .config(function ($stateProvider) {
    $stateProvider.state('link-custom-control', {
      url: '/link-custom-control',
      templateUrl: 'link-custom-control/view.html',
      controller: function ($scope) {
        $scope.review = { isPublic: true, changes: 0 };
      },
    });
  })
  .run(function ($templateCache) {
    $templateCache.put('stepper.html', '<b>{{ amount }}</b><button type="button" ng-click="add()">Add</button>');
  })
  .directive('flipSwitch', function () {
    return {
      require: 'ngModel',
      link: function (scope, element, attrs, ngModel) {
        ngModel.$render = function () {
          element.text(ngModel.$viewValue ? 'On' : 'Off');
        };
        element.on('click', function () {
          ngModel.$setViewValue(!ngModel.$viewValue);
          ngModel.$render();
        });
      },
    };
  })
  .directive('starRating', function () {
    return {
      restrict: 'E',
      require: 'ngModel',
      scope: {},
      template:
        '<i ng-repeat="star in [1, 2, 3]" ng-class="{ lit: star <= stars }" ng-click="rate(star)">{{ star }}</i>',
      link: function (scope, element, attrs, ngModel) {
        ngModel.$render = function () {
          scope.stars = ngModel.$viewValue;
        };
        scope.rate = function (stars) {
          scope.stars = stars;
          ngModel.$setViewValue(stars);
        };
      },
    };
  })
  .directive('amountStepper', function ($compile, $templateCache) {
    var linker = function (scope, element, attrs, ngModelCtrl) {
      var template = $templateCache.get('stepper.html');
      element.html(template);
      scope.add = function () {
        scope.amount++;
      };
      ngModelCtrl.$render = function () {
        scope.amount = ngModelCtrl.$viewValue || 0;
      };
      scope.$watch('amount', function (amount, before) {
        if (amount !== before) ngModelCtrl.$setViewValue(amount);
      });
      $compile(element.contents())(scope);
    };
    return { restrict: 'E', require: '^ngModel', scope: {}, link: linker };
  });
