import type { StateService } from '@uirouter/core';
import type { IDirective, IPromise, IRootScopeService, IScope } from 'angular';
import type { Kit } from '../../angularjs/kit.js';
import type { AuthConfig, User } from './types.js';

interface SigninScope extends IScope {
  user: object;
  signinError?: unknown;
  signin(): void;
}

type Animate = Record<'addClass' | 'removeClass', (element: unknown, name: string, options: object) => unknown>;

const listOf = (text: string): string[] => (text ? text.split(',').map((name) => name.trim()) : []);

const questions: Record<string, (user: User, text: string) => IPromise<boolean>> = {
  showIfHasPermit: (user, text) => user.hasPermission(text),
  showIfHasPermits: (user, text) => user.hasPermissions(listOf(text)),
  showIfHasAnyPermit: (user, text) => user.hasAnyPermission(listOf(text)),
};

const showIf =
  (name: string, ask: (typeof questions)[string]) =>
  (kit: Kit, user: User, $animate: Animate): IDirective => ({
    restrict: 'A',
    multiElement: true,
    link(scope, element, attrs) {
      let newest = 0;
      function check(): void {
        const mine = ++newest;
        const show = (allowed: boolean): unknown =>
          mine === newest &&
          $animate[allowed ? 'removeClass' : 'addClass'](element, 'ng-hide', { tempClasses: 'ng-hide-animate' });
        ask(user, attrs[name] as string).then(show, () => show(false));
      }
      scope.$on('$destroy', kit.permits.subscribe(check));
      check();
    },
  });

const signout = (user: User, config: AuthConfig, $rootScope: IRootScopeService, $state: StateService): IDirective => ({
  restrict: 'A',
  link(_scope, element) {
    element.on('click', (event) => {
      event.preventDefault();
      user.signout().then(
        () => {
          $rootScope.$broadcast('signoutSuccess');
          $state.go(config.afterSignoutRedirectTo);
        },
        (error?: Error) => $rootScope.$broadcast('signoutError', error?.message),
      );
    });
  },
});

export const directives = {
  ...Object.fromEntries(
    Object.entries(questions).map(([name, ask]) => [name, ['borderpost', 'ngAAUser', '$animate', showIf(name, ask)]]),
  ),
  signout: ['ngAAUser', 'ngAAConfig', '$rootScope', '$state', signout],
};

/** `ngAAAuthCtrl`. */
export function signinController($scope: SigninScope, kit: Kit, user: User, config: AuthConfig): void {
  const { $root } = $scope;
  const { stateService } = kit.gate.router;
  $scope.user = {};
  $scope.signin = () => {
    // A native rule sent the user here, and the kit takes them back.
    const returns = kit.session.returnTo && stateService.includes(config.signinState);
    $root.$broadcast('signinBegin');
    user.signin($scope.user).then(
      (response) => {
        $scope.user = {};
        $root.$broadcast('signinSuccess', response);
        if (!returns) stateService.go(config.afterSigninRedirectTo);
      },
      (error: unknown) => $root.$broadcast('signinError', ($scope.signinError = error)),
    );
  };
}
