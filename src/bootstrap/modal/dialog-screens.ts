// Lets a call in AngularJS code, as in a state's `onEnter`, open an Angular component.
import { DestroyRef, Injector, inject, provideEnvironmentInitializer, runInInjectionContext } from '@angular/core';
import type { EnvironmentProviders } from '@angular/core';
import { PLUGIN, injectLegacy } from '../../angular/legacy.js';
import { REPORT_ERROR } from '../../angular/place/root-scope.js';
import { misuse } from '../../common/misuse.js';
import { injectLibraryName } from './library-modal.js';
import { BP_MODAL } from './modal.js';
import type { BpModal } from './types.js';

export type DialogScreens = Record<string, () => PromiseLike<unknown>>;

type UseScreen = boolean | Record<string, boolean> | ((choice: { state: string; user: unknown }) => boolean);

/** What the `useScreen` setting says of the state that is being entered. */
function injectChoice(): () => boolean {
  const [{ gate }, report] = [inject(PLUGIN), inject(REPORT_ERROR)];
  return () => {
    const { useScreen = true } = gate.settings as { useScreen?: UseScreen };
    const { transition, current } = gate.router.globals;
    const { name: state = '' } = transition?.to() ?? current;
    if (typeof useScreen !== 'function') return typeof useScreen === 'object' ? (useScreen[state] ?? true) : useScreen;
    try {
      return useScreen({ state, user: gate.session.account.user });
    } catch (error) {
      return (report(error), false);
    }
  };
}

function serve(screens: DialogScreens): void {
  const service = injectLibraryName();
  if (!service) return;
  const [library, modal, isChosen] = [injectLegacy<BpModal>(service), inject(BP_MODAL), injectChoice()];
  const { open } = library;
  library.open = (options) => {
    const { screen, ...others } = options;
    if (typeof screen !== 'string' || !isChosen()) return open.call(library, options) as never;
    if (Object.hasOwn(screens, screen)) return modal.open({ ...others, loadComponent: screens[screen] });
    throw misuse(`open the dialog '${screen}'`, 'the Angular side has no such', 'Add it to provideDialogScreens()');
  };
  inject(DestroyRef).onDestroy(() => (library.open = open));
}

/** Once Angular runs, a call of `$uibModal.open` with `screen: 'Name'` shows the component that is listed under that name. */
export const provideDialogScreens = (screens: DialogScreens): EnvironmentProviders =>
  provideEnvironmentInitializer(() => {
    const [injector, app] = [inject(Injector), inject(DestroyRef)];
    // Angular may start while AngularJS is making `$http`, which `$uibModal` needs.
    queueMicrotask(() => app.destroyed || runInInjectionContext(injector, () => serve(screens)));
  });
