accountStates.$inject = ['$stateProvider'];
export function accountStates($stateProvider) {
  $stateProvider
    .state('app.public.signIn', {
      url: '/sign-in',
      title: 'Sign in',
      permit: { signedIn: false, redirectTo: 'app.public.home' },
      templateUrl: 'app/account/sign-in.html',
      controller: 'SignInController as vm',
    })
    .state('app.public.forbidden', {
      url: '/forbidden',
      title: 'No access',
      templateUrl: 'app/account/forbidden.html',
    });
}
