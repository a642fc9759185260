import type { ViewConfig } from '@uirouter/core';
import { isRecord } from '../common/misuse.js';
import type { User } from '../permits/permits.js';
import type { Gate } from '../router/gate.js';
import { keysOf } from '../router/types.js';
import type { Screen, ScreensByState } from '../router/types.js';
import { stateOfView } from './internals.js';

/** Whether a view that has both forms shows its `screen`: everywhere, by state name, or by state and user. */
export type UseScreen =
  boolean | Record<string, boolean> | ((choice: { state: string; user: User | undefined }) => boolean);

export type View = ViewConfig['viewDecl'] & { screen?: Screen | ScreensByState };

export const hasLegacyView = (view: View): boolean =>
  Object.entries(view).some(([key, value]) => value && /^(template|component|controller(?!As))/.test(key));

/** The screen that is declared for the view in its state. */
export function declaredScreen(view: View): Screen | undefined {
  const state = stateOfView(view);
  const screen = view.screen ?? keysOf(state).screen;
  return isRecord(screen) ? screen[state.name] : screen;
}

/** The screen that a view would show if it were entered now. */
export function chosenScreen({ settings, session, host }: Gate, view: View): Screen | undefined {
  const state = stateOfView(view);
  const screen = declaredScreen(view);
  const { useScreen = true } = settings as { useScreen?: UseScreen };
  if (!screen || !hasLegacyView(view)) return screen;
  try {
    const wanted =
      typeof useScreen === 'function'
        ? useScreen({ state: state.name, user: session.account.user })
        : typeof useScreen === 'object'
          ? (useScreen[state.name] ?? true)
          : useScreen;
    return wanted ? screen : undefined;
  } catch (error) {
    return void host.report(error);
  }
}
