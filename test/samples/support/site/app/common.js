// What every sample may use.
angular
  .module('common', ['ui.router', 'borderpost'])
  .config(function (borderpostProvider) {
    borderpostProvider.configure({ angular: '/angular-dist/angular-side.js' });
  })
  .factory('log', function () {
    const lines = [];
    return { lines, add: (line) => void lines.push(line) };
  })
  // Calls a function that it was given, with no `this`.
  .component('caller', {
    bindings: { fn: '<' },
    template: '<button ng-click="$ctrl.call()">Call</button>',
    controller: function () {
      this.call = function () {
        (0, this.fn)('!');
      };
    },
  });
