// `$uibModal` for an app that has no UI Bootstrap.
import { inject } from '@angular/core';
import { SETTINGS_CHANGES } from '../../angular/built-ins/built-in.js';
import type { BpPromise } from '../../angular/built-ins/promise-types.js';
import { BP_Q } from '../../angular/built-ins/q.js';
import type { LegacyScope } from '../../angular/legacy-types.js';
import { REPORT_ERROR, ROOT_SCOPE } from '../../angular/place/root-scope.js';
import { misuse } from '../../common/misuse.js';
import { hasComponent, injectContent, needsLegacyInjector } from './content.js';
import { ModalStack } from './stack.js';
import type { BpModal, ModalInstance, ModalOptions } from './types.js';

const refuse = (cause: string, remedy: string): Error => misuse('open the dialog', cause, remedy);

function injectDefaults(): ModalOptions {
  const settings = { options: { animation: true, backdrop: true, keyboard: true } };
  for (const { service, change } of inject(SETTINGS_CHANGES, { optional: true }) ?? [])
    if (service === '$uibModal') change(settings);
  return settings.options;
}

function containerOf(options: ModalOptions): HTMLElement {
  const appendTo = options.appendTo || document.body;
  const container = appendTo instanceof Element ? appendTo : appendTo[0];
  if (!container) throw refuse("'appendTo' holds no element", 'Give one that is in the page');
  return container as HTMLElement;
}

function checkOptions(options: ModalOptions): void {
  if (!hasComponent(options))
    throw refuse('it names no Angular component, and UI Bootstrap is absent', "Give its class as 'component'");
  if (options['windowTemplateUrl'])
    throw refuse("only UI Bootstrap knows 'windowTemplateUrl'", "Style the window through 'windowClass'");
  const [name] = Object.entries(options.resolve ?? {}).find(([, resolve]) => needsLegacyInjector(resolve)) ?? [];
  if (name) throw refuse(`its resolve '${name}' asks AngularJS for a service`, 'Write a function that calls inject()');
}

export function injectOwnModal(): BpModal {
  const [q, root, stack, report] = [inject(BP_Q), inject(ROOT_SCOPE), inject(ModalStack), inject(REPORT_ERROR)];
  const [defaults, contentOf] = [injectDefaults(), injectContent()];
  /** Dialogs open in the order of their calls, however long their resolves take. */
  let last: BpPromise | undefined;

  function open(given: ModalOptions): ModalInstance {
    const options = { ...defaults, ...given };
    checkOptions(options);
    const container = containerOf(options);
    const [result, opened, rendered, closed] = [q.defer(), q.defer<boolean>(), q.defer<void>(), q.defer<void>()];
    const instance: ModalInstance = {
      result: result.promise,
      opened: opened.promise,
      closed: closed.promise,
      rendered: rendered.promise,
      close: (value) => stack.close(instance, value),
      dismiss: (reason) => stack.dismiss(instance, reason),
    };
    const { resolves, loading, show } = contentOf(options);
    const values = Object.entries(resolves).map(([name, one]) => [name, typeof one === 'function' ? one() : one]);
    const ready = q.all([q.all(Object.fromEntries(values) as Record<string, unknown>), loading]);

    function start([resolved]: [Record<string, unknown>, unknown]): void {
      const scope = ((options.scope || root) as LegacyScope).$new();
      Object.assign(scope, { $close: instance.close, $dismiss: instance.dismiss });
      const outlet = stack.add({ key: instance, options, container, scope, result, rendered, closed });
      opened.resolve(true);
      show({ outlet, scope, instance, resolved });
    }
    const fail = (reason: unknown): void => [opened, result].forEach((one) => one.reject(reason));
    last = q
      .when(last)
      .then(() => ready)
      .then(start, fail)
      .catch(report);
    return instance;
  }
  return { open };
}
