import { RejectType } from '@uirouter/angularjs';

watchNavigation.$inject = ['$transitions', '$state', '$window', 'notices'];
export function watchNavigation($transitions, $state, $window, notices) {
  // As after a page load, a new screen is read from its top, by eye and by screen reader.
  $transitions.onSuccess({}, (transition) => {
    if (transition.dynamic() || !transition.from().name) return;
    $window.scrollTo(0, 0);
    $window.document.querySelector('main')?.focus({ preventScroll: true });
  });

  $transitions.onError({}, (transition) => {
    const { type, detail } = transition.error();
    if (type !== RejectType.ERROR) return;
    if (detail?.status === 404) $state.go('app.public.notFound', {}, { location: false });
    // Code that failed to load has no status, and <bp-failure> speaks for it.
    else if (detail?.status) notices.showFailure(detail);
  });

  // A missing product or order has its own page, and is no fault to log.
  const logError = $state.defaultErrorHandler();
  $state.defaultErrorHandler((rejection) => {
    if (rejection.detail?.status !== 404) logError(rejection);
  });
}
