productStates.$inject = ['$stateProvider'];
export function productStates($stateProvider) {
  $stateProvider
    .state('app.public.products', {
      url: '/products?q&category',
      params: { q: { dynamic: true }, category: { dynamic: true } },
      title: 'Products',
      templateUrl: 'app/products/product-list.html',
      controller: 'ProductListController',
      resolve: { products: ['productApi', (productApi) => productApi.list()] },
    })
    .state('app.public.product', {
      url: '/products/:productId',
      title: 'Product',
      templateUrl: 'app/products/product.html',
      controller: 'ProductController',
      controllerAs: 'vm',
      resolve: {
        product: ['productApi', '$stateParams', (productApi, $stateParams) => productApi.get($stateParams.productId)],
      },
    });
}
