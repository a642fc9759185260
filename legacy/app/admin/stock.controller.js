StockController.$inject = ['$scope', 'products', 'productApi', 'notices'];
export function StockController($scope, products, productApi, notices) {
  $scope.rows = products.map((product) => ({ product, stock: product.stock }));

  $scope.save = function (row) {
    productApi.setStock(row.product.id, row.stock).then(
      function (product) {
        row.product = product;
        notices.show(`${product.name}: ${product.stock} in stock.`);
      },
      function (response) {
        notices.showFailure(response);
      },
    );
  };
}
