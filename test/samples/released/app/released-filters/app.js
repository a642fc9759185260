angular
  .module('released-filters', [])
  .filter('initial', function () {
    return function (name, end) {
      return name[0] + end;
    };
  })
  .config(function ($stateProvider) {
    $stateProvider.state('released-filters', {
      templateUrl: 'released-filters/view.html',
      controller: function ($scope) {
        $scope.fine = 1.5;
        $scope.due = new Date(2020, 0, 15);
        $scope.authors = ['Stoker', 'Austen', 'Kipling'];
      },
      screen: 'ReleasedFiltersScreen',
    });
  });
