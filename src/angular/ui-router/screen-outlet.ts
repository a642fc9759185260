import { Component, DestroyRef, ElementRef, inject } from '@angular/core';
import type { OnInit, Type } from '@angular/core';
import { UIView } from '@uirouter/angular';
import { ResolveContext, UIRouter } from '@uirouter/core';
import type { StateObject, ViewConfig } from '@uirouter/core';
import { rerunsOf } from '../../router/params.js';
import { stateOfView } from '../internals.js';
import type { RouterCallbacks } from '../screen-mount.js';
import { configOf } from './internals.js';
import { injectMount } from './mount.js';

export interface OutletView {
  /** The screen as it was declared, and once it has been fetched, its component. */
  shows: unknown;
  renames: Record<string, string>;
}

export const outletViewIn = (config: ViewConfig): OutletView => config.viewDecl as unknown as OutletView;

function resolvesOf({ path }: ViewConfig): Record<string, unknown> {
  const context = new ResolveContext(path);
  const names = context.getTokens().filter((token) => typeof token === 'string');
  const valueOf = (name: string): unknown => {
    const { policy, promise, data } = context.getResolvable(name);
    return policy?.async === 'NOWAIT' ? promise : data;
  };
  return Object.fromEntries(names.map((name) => [name, valueOf(name)]));
}

function keepLive(resolves: Record<string, unknown>, state: StateObject): void {
  const stop = inject(UIRouter).transitionService.onSuccess(
    {},
    (transition) => {
      if (!transition.retained().includes(state.self)) return;
      for (const [, token] of rerunsOf(transition)) {
        if (token in resolves) resolves[token] = transition.injector(state).get(token);
      }
    },
    // Before the inputs are filled from them.
    { priority: 1 },
  );
  inject(DestroyRef).onDestroy(stop as () => void);
}

/** What ui-router takes for the view's component. It mounts the screen beside itself, and leaves the page. */
@Component({ selector: 'bp-screen-outlet', template: '' })
export class ScreenOutlet implements OnInit, RouterCallbacks {
  readonly uiOnParamsChanged: RouterCallbacks['uiOnParamsChanged'];
  readonly uiCanExit: RouterCallbacks['uiCanExit'];

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  // At once, so that a child starts with its parent and both are there when the move succeeds.
  constructor() {
    const uiView = inject(UIView);
    const config = configOf(uiView);
    const { shows, renames } = outletViewIn(config);
    const [state, resolves] = [stateOfView(config), resolvesOf(config)];
    keepLive(resolves, state);
    const outlet: HTMLElement = uiView.viewContainerRef.element.nativeElement;
    const screen = injectMount()(shows as Type<unknown>, { state, outlet, resolves, renames });
    this.uiOnParamsChanged = screen.uiOnParamsChanged;
    this.uiCanExit = screen.uiCanExit;
  }

  ngOnInit(): void {
    this.element.remove();
  }
}
