// Which form of a state's views is on the page.
import type { StateObject } from '@uirouter/core';
import { stateOfView } from '../../angularjs/internals.js';
import { declaredScreen, hasLegacyView } from '../../angularjs/screen-choice.js';
import type { View } from '../../angularjs/screen-choice.js';
import { misuse } from '../../common/misuse.js';
import type { App } from '../app/boot.js';
import { messageOf } from '../describe-move.js';
import { viewInOutlet } from '../internals.js';
import type { Move } from '../move.js';
import { FIELDS, findVisible, visibleText } from '../visible.js';

const viewsOf = (state: StateObject): View[] => Object.values(state.views ?? {}) as View[];
const hasScreen = (view: View): boolean => !!declaredScreen(view);
export const hasBothForms = (view: View): boolean => hasLegacyView(view) && hasScreen(view);

export const viewsOnPath = (state: StateObject): View[] => state.path.flatMap(viewsOf);

/** The views that a spec of this state is about: those of the nearest state, from it upwards, that has a screen. */
export const migratedViews = (state: StateObject): View[] =>
  state.path
    .map((step) => viewsOf(step).filter(hasScreen))
    .filter((views) => views.length)
    .pop() ?? [];

export function chooseForm({ kit }: App, tried: string, showsScreen: boolean): void {
  if (!kit) throw misuse(tried, 'the app does not use Borderpost', "Add 'borderpost' to its modules");
  kit.settings.useScreen = showsScreen;
}

export function expectNoFallBack({ router }: App, tried: string, opened: Move): void {
  const views = viewsOnPath(router.globals.$current);
  // The kit gives a view that shows its screen a declaration of its own.
  const shown = router.globals.successfulTransitions.peekTail()?.views('to') ?? [];
  if (!shown.some(({ viewDecl }) => views.includes(viewDecl) && hasBothForms(viewDecl))) return;
  const cause = opened.errors.map(messageOf).join(' ') || 'no error was logged';
  throw misuse(tried, `its screen did not load (${cause})`, "Build the app, and have Karma 'serve' its Angular side");
}

/** Whether the views that have a screen put anything on the page that a snapshot holds. */
export function showsAnything(app: App): boolean {
  const owners = migratedViews(app.router.globals.$current).map(stateOfView);
  const outlets = app
    .surfaces()
    .flatMap((surface) => [...surface.querySelectorAll('ui-view, [ui-view], [data-ui-view], .ui-view')])
    .filter((outlet) => {
      const view = viewInOutlet(outlet);
      return view && owners.includes(stateOfView(view));
    });
  return !!visibleText(outlets) || findVisible(outlets, `a[href], ${FIELDS}`).length > 0;
}
