// While UI Bootstrap runs, it opens Angular's dialogs too. So all dialogs share one stack, one backdrop and one focus trap.
import type { LegacyElement, LegacyScope } from '../../angular/legacy-types.js';
import { injectLegacy, injectLegacyIfAny } from '../../angular/legacy.js';
import { angularJs } from '../../angular/template/angularjs.js';
import { hasComponent, injectContent } from './content.js';
import type { DialogContent } from './content.js';
import type { BpModal, ModalInstance } from './types.js';

/** The name of the library's service, if the app has it. The prefix came with version 0.14. */
export function injectLibraryName(): string | undefined {
  const legacy = injectLegacyIfAny();
  return ['$uibModal', '$modal'].find((name) => legacy?.has(name) && legacy.has(`${name}Stack`));
}

/** `ng-controller` also finds a function on the scope, and hands it the element, which the library's controller never gets. */
const placeholder = '<div ng-controller="bpShowDialog"></div>';

function legacyKeysFor({ resolves, loading, show }: DialogContent, service: string): object {
  const names = Object.keys(resolves);
  // AngularJS calls a controller with `new`.
  function controller(scope: LegacyScope, instance: ModalInstance, ...values: unknown[]): void {
    const resolved = Object.fromEntries(names.map((name, index) => [name, values[index]]));
    function showDialog(element: LegacyElement): void {
      const outlet = element[0]?.parentElement as HTMLElement;
      Reflect.deleteProperty(scope, 'bpShowDialog');
      element.remove();
      show({ outlet, scope, instance, resolved });
    }
    Object.assign(scope, { bpShowDialog: ['$element', showDialog] });
  }
  return {
    template: loading?.then(() => placeholder) ?? placeholder,
    controller: ['$scope', `${service}Instance`, ...names, controller],
    resolve: resolves,
    ...{ component: undefined, templateUrl: undefined, controllerAs: undefined, bindToController: false },
  };
}

export function injectLibraryModal(service: string): BpModal {
  const library = injectLegacy<BpModal>(service);
  const contentOf = injectContent();
  return Object.assign(Object.create(library) as BpModal, {
    open(options) {
      if (!hasComponent(options)) return library.open(options);
      const appendTo = options.appendTo instanceof Element && { appendTo: angularJs().element(options.appendTo) };
      return library.open({ ...options, ...(appendTo as object), ...legacyKeysFor(contentOf(options), service) });
    },
  } satisfies BpModal);
}
