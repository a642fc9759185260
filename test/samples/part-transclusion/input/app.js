angular
  .module('part-transclusion', [])
  .component('infoCard', {
    transclude: { heading: '?cardHeading', footer: '?cardFooter' },
    template:
      '<h3 ng-transclude="heading">Untitled</h3><p><ng-transclude>Empty</ng-transclude></p><small ng-transclude="footer"></small>',
  })
  .component('foldOut', {
    transclude: true,
    template:
      '<button ng-click="$ctrl.isOpen = !$ctrl.isOpen">Fold</button><div ng-if="$ctrl.isOpen"><info-card><span ng-transclude></span></info-card></div>',
  })
  .config(function ($stateProvider) {
    $stateProvider.state('part-transclusion', {
      templateUrl: 'part-transclusion/view.html',
      controller: function ($scope) {
        $scope.name = 'outer';
        $scope.made = { count: 0 };
      },
    });
  });
