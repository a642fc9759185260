angular.module('refused-element', []).config(function ($stateProvider) {
  $stateProvider.state('refused-element', {
    templateUrl: 'refused-element/view.html',
    controller: function ($scope, $element) {
      $scope.focus = function () {
        $element.find('input')[0].focus();
      };
    },
  });
});
