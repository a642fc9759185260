import type { IAttributes, IAugmentedJQuery, IDirective, IPromise, IScope, auto } from 'angular';
import type { Kit } from '../../angularjs/kit.js';
import { createEmitter } from '../../common/emitter.js';
import { misuse } from '../../common/misuse.js';
import type { PermissionMapClass } from './permission-map.js';
import type { Authorization, Names, PermissionSettings, PermissionStrategies, StateAuthorization } from './types.js';

/** A validator may define names itself. Rounds that only such changes set off must end. */
const MOST_ECHOES = 5;

interface Inputs {
  only?: Names;
  except?: Names;
  sref?: string;
}

const attributes = { only: 'permissionOnly', except: 'permissionExcept', sref: 'permissionSref' } as const;

export function permissionDirective(kit: Kit, $injector: auto.IInjectorService): IDirective {
  const $parse = $injector.get('$parse');
  const settings = $injector.get<PermissionSettings>('$permission');
  const strategies = $injector.get<PermissionStrategies>('PermPermissionStrategies');
  const PermissionMap = $injector.get<PermissionMapClass>('PermPermissionMap');
  const rounds = createEmitter(kit.host.report);
  let unanswered = 0;
  let echoes = 0;
  let announced = false;

  kit.permits.subscribe(() => {
    if (announced) return;
    echoes = unanswered ? echoes + 1 : 0;
    if (echoes > MOST_ECHOES) return;
    announced = true;
    kit.host.later(() => ((announced = false), rounds.emit()));
  });

  const authorize = ({ only, except, sref }: Inputs): IPromise<unknown> =>
    sref
      ? $injector.get<StateAuthorization>('PermStateAuthorization').authorizeByStateName(sref)
      : $injector.get<Authorization>('PermAuthorization').authorizeByPermissionMap(new PermissionMap({ only, except }));

  function strategyFor(allowed: boolean, scope: IScope, attrs: IAttributes): PermissionStrategies[string] {
    const own = attrs[allowed ? 'permissionOnAuthorized' : 'permissionOnUnauthorized'] as string | undefined;
    const name = allowed ? settings.defaultOnAuthorizedMethod : settings.defaultOnUnauthorizedMethod;
    const strategy: unknown = own ? scope.$eval(own) : strategies[name];
    if (typeof strategy === 'function') return strategy as PermissionStrategies[string];
    kit.host.report(misuse(`apply '${own || name}'`, 'it is no function', 'Name a function that takes the element'));
    return strategies[allowed ? 'showElement' : 'hideElement'] as PermissionStrategies[string];
  }

  function follow(this: Inputs, scope: IScope, element: IAugmentedJQuery, attrs: IAttributes): void {
    const inputs = Object.entries(attributes).map(([key, name]) => {
      // Version 2 had `only` and `except` with no prefix.
      const source = (attrs[name] ?? (key === 'sref' ? undefined : attrs[key])) as string;
      return { key, source, read: $parse(source) };
    });
    let shown: boolean | undefined;
    let newest = 0;
    let queued = false;

    const check = (): void => {
      const mine = ++newest;
      queued = false;
      const show = (allowed: boolean): void => {
        unanswered--;
        if (mine === newest && allowed !== shown) strategyFor((shown = allowed), scope, attrs)(element);
      };
      unanswered++;
      try {
        for (const { key, read } of inputs) Object.assign(this, { [key]: read(scope) });
        authorize(this).then(
          () => show(true),
          () => show(false),
        );
      } catch (error) {
        kit.host.report(error);
        show(false);
      }
    };

    function request(): void {
      if (!queued) scope.$evalAsync(check);
      queued = true;
    }

    const changing = inputs.filter(({ source, read }) => source && !read.constant);
    for (const { read } of changing) scope.$watchCollection(read, () => ((shown = undefined), request()));
    if (!changing.length) request();
    const stop = rounds.on(request);
    scope.$on('$destroy', () => (newest++, stop()));
  }

  return { restrict: 'A', controllerAs: 'permission', controller: ['$scope', '$element', '$attrs', follow] as never };
}
