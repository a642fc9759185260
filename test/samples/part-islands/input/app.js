angular
  .module('part-islands', [])
  // Its template is computed, so it is an island wherever it is used.
  .directive('shapedBox', function () {
    return {
      transclude: true,
      scope: { text: '=' },
      template: function (element, attrs) {
        return '<' + attrs.shape + '>{{ text }}</' + attrs.shape + '><span ng-transclude></span>';
      },
    };
  })
  .component('boxedNote', {
    bindings: { note: '<' },
    template: '<p><shaped-box shape="i" text="$ctrl.note.text"></shaped-box> <button ng-click="$ctrl.shout()">Shout</button></p>',
    controller: function () {
      this.shout = function () {
        this.note.text += '!';
      };
    },
  })
  .config(function ($stateProvider) {
    $stateProvider.state('part-islands', {
      templateUrl: 'part-islands/view.html',
      controller: function ($scope) {
        $scope.note = { text: 'hello' };
        $scope.other = { text: 'inside' };
      },
    });
  });
