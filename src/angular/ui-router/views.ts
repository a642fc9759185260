// `@uirouter/angular` makes a state's component by itself, and gives it no params and no place. So each view names the
// kit's `ScreenOutlet` in its stead, which mounts the screen just as it was mounted under AngularJS.
import { Component } from '@angular/core';
import type { Type } from '@angular/core';
import { UIView } from '@uirouter/angular';
import type { Ng2StateDeclaration } from '@uirouter/angular';
import type { StateDeclaration, StateObject, Transition, UIRouter } from '@uirouter/core';
import { isRecord } from '../../common/misuse.js';
import type { StateMenu } from '../../router/menu-entries.js';
import type { StateKeys } from '../../router/types.js';
import { ScreenOutlet } from './screen-outlet.js';
import type { OutletView } from './screen-outlet.js';

export interface ScreenView {
  component?: Type<unknown>;
  /** The component, or a function such as `() => import(...)` that is called when the state is first entered. */
  screen?: StateKeys['screen'];
  /** For an input or output, the resolve or param of another name. */
  bindings?: Record<string, string>;
}

/** A state for `@uirouter/angular`, with the kit's keys. */
export interface ScreenState
  extends Omit<Ng2StateDeclaration, 'views' | 'lazyLoad' | keyof ScreenView>, StateKeys, ScreenView {
  views?: Record<string, ScreenView | Type<unknown>>;
  /** For a future state: the states that it stands for, as from `() => import('./admin.states')`. */
  lazyLoad?: (
    transition: Transition,
    state: StateDeclaration,
  ) => Promise<{ states?: (ScreenState | StateDeclaration)[] }>;
  menu?: StateMenu;
  /** Style sheets that apply only while the state is active. They need `provideBorderpostExtras()`. */
  css?: string | readonly string[];
}

/** Under AngularJS a view with no template shows its state's child, and borders count on that. */
@Component({
  selector: 'bp-child-view',
  imports: [UIView],
  template: '<ui-view />',
  host: { '[style.display]': '"contents"' },
})
export class ChildView {}

function outletViewOf(state: ScreenState, given: ScreenView | Type<unknown>): OutletView & ScreenView {
  const view = typeof given === 'function' ? { component: given } : given;
  const declared = view.screen ?? view.component ?? state.screen;
  const shows = (isRecord(declared) ? declared[state.name as string] : declared) ?? ChildView;
  return { component: ScreenOutlet, shows, renames: view.bindings ?? {} };
}

export function showViewsAsScreens({ stateRegistry }: UIRouter): void {
  stateRegistry.decorator('views', (state: StateObject, build?: (state: StateObject) => unknown) => {
    const declared = state.self as ScreenState;
    const views = Object.entries(declared.views ?? { $default: declared });
    // The built state has its declaration as its prototype, so that stays as the app wrote it.
    Reflect.set(state, 'views', Object.fromEntries(views.map(([name, view]) => [name, outletViewOf(declared, view)])));
    return build?.(state);
  });
}
