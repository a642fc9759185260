// What the app's bundler would give for these files.
window.require = (file) => (file.includes('hint') ? 'imported-markup/hint.html' : '<b>Sure?</b>\n');

angular.module('imported-markup', ['ui.router']).config([
  '$stateProvider',
  function ($stateProvider) {
    $stateProvider.state('imported-markup', {
      url: '/imported-markup',
      template: '<button ng-click="ask()">Ask</button><button ng-click="hint()">Hint</button><p>{{ shown }}</p>',
      controller: [
        '$scope',
        '$templateRequest',
        function ($scope, $templateRequest) {
          function open(dialog) {
            if (dialog.template) $scope.shown = dialog.template;
            else $templateRequest(dialog.templateUrl).then((html) => ($scope.shown = html));
          }
          $scope.ask = () => open({ template: require('./ask.html') });
          $scope.hint = () => open({ templateUrl: require('./hint.html') });
        },
      ],
    });
  },
]);
