// What UI Bootstrap and ngAnimate do not document. The sample `bootstrap-settings` pins it.
import type { LegacyInjector, LegacyScope } from '../angular/legacy-types.js';
import type { TooltipSettings } from './settings.js';

type Link = (scope: LegacyScope, element: object, attributes: object) => void;
type TooltipFactory = (name: string, prefix: string, trigger: string, options: object) => { compile(): Link };
type Extend = (target: object, ...sources: object[]) => object;

function tooltipFactoryOf(legacy: LegacyInjector | undefined): TooltipFactory | undefined {
  // AngularStrap has a `$tooltip` too, but no `$position`.
  const name = legacy?.has('$uibTooltip') ? '$uibTooltip' : legacy?.has('$position') ? '$tooltip' : undefined;
  return name && legacy?.has(name) ? legacy.get<TooltipFactory>(name) : undefined;
}

/** `$uibTooltipProvider.options()` has no getter. The options show only as the factory merges them with a directive's. */
export function legacyTooltipOptions(legacy: LegacyInjector | undefined): Partial<TooltipSettings> {
  const factory = tooltipFactoryOf(legacy);
  if (!factory) return {};
  const { angular } = globalThis as unknown as { angular: { extend: Extend } };
  const { extend } = angular;
  const own = {};
  let merged = {};
  angular.extend = (target, ...sources) => {
    if (sources.includes(own)) merged = target;
    return extend(target, ...sources);
  };
  try {
    factory('bpProbe', 'bpProbe', 'none', own);
  } finally {
    angular.extend = extend;
  }
  return merged;
}

/** Nor has `setTriggers()`. This links a tooltip to a stand-in for an element, and notes what it listens to. */
export function legacyHideTrigger(legacy: LegacyInjector | undefined, trigger: string): string | undefined {
  const factory = tooltipFactoryOf(legacy);
  if (!legacy || !factory) return undefined;
  const heard: string[] = [];
  const note = (type: string): void => void heard.push(type);
  const ignore = (): void => undefined;
  const element = {
    on: note,
    bind: note,
    off: ignore,
    unbind: ignore,
    0: { addEventListener: note, removeEventListener: ignore },
  };
  const scope = legacy.get<LegacyScope>('$rootScope').$new();
  factory('bpProbe', 'bpProbe', trigger, { trigger }).compile()(scope, element, { $observe: ignore });
  scope.$destroy();
  return heard.find((type) => type !== trigger && type !== 'keypress');
}

/** Without ngAnimate, the library waits for no transition. */
export const legacyAnimates = (legacy: LegacyInjector): boolean =>
  legacy.has('$$animation') && legacy.get<{ enabled(): boolean }>('$animate').enabled();
