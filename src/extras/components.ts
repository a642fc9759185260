import type { IComponentOptions, IScope } from 'angular';
import type { Kit } from '../angularjs/kit.js';
import { watchBreadcrumbs } from '../router/breadcrumbs.js';
import { failureTexts } from '../router/status.js';
import type { Status } from '../router/status.js';

const showsStatus = [
  'bpStatus',
  function (this: object, status: Status) {
    Object.assign(this, { status, defaults: failureTexts });
  },
];

// The live regions are always there: screen readers miss one that arrives together with its text.
export const components: Record<string, IComponentOptions> = {
  bpLoading: {
    bindings: { text: '@' },
    controller: showsStatus,
    template:
      '<div role="status"><div class="bp-loading" ng-if="$ctrl.status.loading" ng-bind="$ctrl.text || \'Loading\u2026\'"></div></div>',
  },
  bpFailure: {
    bindings: { texts: '<' },
    controller: showsStatus,
    template:
      '<div role="alert"><div class="bp-failure" ng-if="$ctrl.status.failure">' +
      '<p ng-bind="$ctrl.texts[$ctrl.status.failure.code] || $ctrl.defaults[$ctrl.status.failure.code]"></p>' +
      '<button type="button" ng-click="$ctrl.status.failure.retry()" ng-bind="$ctrl.texts.retry || $ctrl.defaults.retry"></button> ' +
      '<button type="button" ng-click="$ctrl.status.failure = undefined" ng-bind="$ctrl.texts.dismiss || $ctrl.defaults.dismiss"></button>' +
      '</div></div>',
  },
  bpBreadcrumbs: {
    bindings: { label: '@' },
    controller: [
      'borderpost',
      '$scope',
      function (this: object, kit: Kit, scope: IScope) {
        scope.$on(
          '$destroy',
          watchBreadcrumbs(kit.gate, (trail) => Object.assign(this, { trail })),
        );
      },
    ],
    template:
      '<nav class="bp-breadcrumbs" ng-if="$ctrl.trail.length > 1" aria-label="{{$ctrl.label || \'Breadcrumb\'}}"><ol>' +
      '<li ng-repeat="crumb in $ctrl.trail track by crumb.state">' +
      '<a ng-if="crumb.href" ui-state="crumb.state" ng-bind="crumb.title"></a>' +
      '<span ng-if="!crumb.href" ng-attr-aria-current="{{crumb.current ? \'page\' : undefined}}" ng-bind="crumb.title"></span>' +
      '</li></ol></nav>',
  },
};
