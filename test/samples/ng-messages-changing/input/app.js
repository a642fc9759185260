angular.module('ng-messages-changing', ['ngMessages']).config(function ($stateProvider) {
  $stateProvider.state('ng-messages-changing', {
    templateUrl: 'ng-messages-changing/view.html',
    controller: function ($scope) {
      $scope.rules = [
        { type: 'minlength', text: 'Too short' },
        { type: ['pattern', 'maxlength'], text: 'Not a code' },
      ];
    },
  });
});
