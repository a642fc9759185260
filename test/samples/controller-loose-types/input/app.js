angular.module('controller-loose-types', []).config(function ($stateProvider) {
  $stateProvider.state('controller-loose-types', {
    templateUrl: 'controller-loose-types/view.html',
    controllerAs: 'vm',
    controller: function ($scope) {
      var request = { ids: [] };
      function join(a, b, c) {
        var fields = {};
        fields.a = a;
        if (fields !== {}) fields.b = b;
        return [fields.a, fields.b, c].join();
      }
      request.ids.push($scope.$id > 0);
      var other = { names: [] };
      other.names.push($scope.missing);
      $scope.all = [join(1), join(1, 2), request.ids].join(' ');
    },
  });
});
