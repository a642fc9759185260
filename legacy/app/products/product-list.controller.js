ProductListController.$inject = ['$scope', '$state', '$stateParams', 'products'];
export function ProductListController($scope, $state, $stateParams, products) {
  $scope.products = products;
  $scope.categories = [
    { id: 'kitchen', label: 'Kitchen' },
    { id: 'table', label: 'Table' },
    { id: 'home', label: 'Home' },
  ];
  $scope.filters = { q: $stateParams.q, category: $stateParams.category };

  $scope.matches = function (product) {
    const { q, category } = $scope.filters;
    return (
      (!category || product.category === category) && product.name.toLowerCase().includes(String(q || '').toLowerCase())
    );
  };

  $scope.search = function () {
    $state.go('.', { q: $scope.filters.q || null }, { location: 'replace' });
  };

  this.uiOnParamsChanged = function (changed) {
    Object.assign($scope.filters, changed);
  };
}
