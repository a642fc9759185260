/** Stands in for the admin area, whose states and code are fetched only for someone who may enter it. */
adminFutureState.$inject = ['$stateProvider'];
export function adminFutureState($stateProvider) {
  $stateProvider.state('app.private.admin.**', {
    url: '/admin',
    permit: 'view:admin',
    load: () => import(/* webpackChunkName: "admin" */ './admin.module.js'),
  });
}
