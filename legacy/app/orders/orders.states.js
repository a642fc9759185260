orderStates.$inject = ['$stateProvider'];
export function orderStates($stateProvider) {
  $stateProvider
    .state('app.private.orders', { url: '/orders', abstract: true, default: '.list', permit: 'view:orders' })
    .state('app.private.orders.list', {
      url: '?{page:int}',
      params: { page: { value: 1, squash: true, dynamic: true } },
      title: ({ params }) => `Orders, page ${params.page}`,
      screen: () => import(/* webpackChunkName: "order-list" */ './order-list.component.ts'),
      resolve: { orders: ['orderApi', (orderApi) => orderApi.list()] },
    })
    .state('app.private.orders.detail', {
      url: '/{orderId:int}',
      title: ({ params }) => `Order ${params.orderId}`,
      component: 'orderDetail',
      resolve: { order: ['orderApi', '$stateParams', (orderApi, $stateParams) => orderApi.get($stateParams.orderId)] },
    });
}
