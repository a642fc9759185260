adminStates.$inject = ['$stateProvider'];
export function adminStates($stateProvider) {
  $stateProvider
    .state('app.private.admin', {
      url: '/admin',
      abstract: true,
      default: '.users',
      title: 'Back office',
      css: 'app/admin/admin.css',
      templateUrl: 'app/admin/admin.html',
    })
    .state('app.private.admin.users', {
      url: '/users',
      title: 'Users',
      menu: { in: 'admin' },
      permit: 'edit:users',
      component: 'adminUsers',
      resolve: { users: ['$http', ($http) => $http.get('/api/users').then((response) => response.data)] },
    })
    .state('app.private.admin.stock', {
      url: '/stock',
      title: 'Stock',
      menu: { in: 'admin' },
      permit: 'edit:stock',
      templateUrl: 'app/admin/stock.html',
      controller: 'StockController',
      resolve: { products: ['productApi', (productApi) => productApi.list()] },
    });
}
