angular.module('controller-element', []).config(function ($stateProvider) {
  $stateProvider.state('controller-element', {
    templateUrl: 'controller-element/view.html',
    controller: function ($scope, $element) {
      $scope.fields = $element.find('input').length;
      $scope.suggest = function () {
        $element.addClass('suggested').find('input').attr('placeholder', 'A title');
        $scope.isSuggested = $element.hasClass('suggested') && $element[0].matches('ui-view, [ui-view]');
      };
    },
  });
});
