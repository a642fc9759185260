(function () {
  var LABELS = { a: 'Apple' };
  function label(key) {
    return LABELS[key];
  }
  function Fruit($scope) {
    this.$scope = $scope;
    this.key = 'a';
    $scope.key = 'of the scope';
  }
  Fruit.prototype.name = function () {
    return label(this.key) + ' ' + this.$scope.key;
  };

  angular.module('controller-prototype', []).config(function ($stateProvider) {
    $stateProvider.state('controller-prototype', {
      templateUrl: 'controller-prototype/view.html',
      controllerAs: 'vm',
      controller: Fruit,
    });
  });
})();
