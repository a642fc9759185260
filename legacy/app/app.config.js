import { roles } from '../shared/roles.js';

configureBorderpost.$inject = ['borderpostProvider', 'bpExtrasProvider'];
export function configureBorderpost(borderpostProvider, bpExtrasProvider) {
  borderpostProvider.configure({
    borders: true,
    home: 'app.public.home',
    signIn: 'app.public.signIn',
    forbidden: 'app.public.forbidden',
    roles,
    title: (text) => `${text} - Kiln & Kettle`,
    session: {
      signInUrl: '/api/sign-in',
      refreshUrl: '/api/refresh',
      signOutUrl: '/api/sign-out',
      sendTokenTo: ['/api/'],
    },
    angular: () => import(/* webpackChunkName: "angular-side" */ './angular.ts'),
  });
  bpExtrasProvider.configure({ prefetch: { hover: true }, reloadOnMissingChunk: true });
}

configureUrls.$inject = ['$locationProvider', '$urlServiceProvider'];
export function configureUrls($locationProvider, $urlServiceProvider) {
  $locationProvider.html5Mode(true);
  $urlServiceProvider.config.strictMode(false);
  $urlServiceProvider.rules.otherwise({ state: 'app.public.notFound' });
}
