pageStates.$inject = ['$stateProvider'];
export function pageStates($stateProvider) {
  $stateProvider
    .state('app.public.home', {
      url: '/',
      title: 'Home',
      component: 'homePage',
      resolve: { products: ['productApi', (productApi) => productApi.list()] },
    })
    .state('app.public.about', { url: '/about', title: 'About', templateUrl: 'app/pages/about.html' })
    .state('app.public.notFound', { title: 'Not found', templateUrl: 'app/pages/not-found.html' });
}
