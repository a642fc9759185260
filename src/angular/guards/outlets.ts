import { Injectable, inject } from '@angular/core';
import type { ComponentRef } from '@angular/core';
import { ChildrenOutletContexts, RouteReuseStrategy, Router } from '@angular/router';
import type { ActivatedRoute, ActivatedRouteSnapshot } from '@angular/router';
import { componentOf, disown } from './internals.js';

const descendantsOf = ({ children }: ActivatedRoute): ActivatedRoute[] =>
  children.flatMap((child) => [child, ...descendantsOf(child)]);

/** Takes routes off the page without a move, so that the next move builds them anew. */
@Injectable({ providedIn: 'root' })
export class Outlets {
  private readonly router = inject(Router);
  private readonly contexts = inject(ChildrenOutletContexts);
  private readonly emptied = new WeakSet<ActivatedRouteSnapshot>();
  /** What the app's `RouteReuseStrategy` keeps off the page. */
  private readonly detached = new Set<ComponentRef<unknown>>();

  constructor() {
    // An app's own strategy knows nothing of emptied routes, and would keep or bring back their components.
    const strategy = inject(RouteReuseStrategy);
    const shouldReuseRoute = strategy.shouldReuseRoute.bind(strategy);
    const shouldDetach = strategy.shouldDetach.bind(strategy);
    const shouldAttach = strategy.shouldAttach.bind(strategy);
    const store = strategy.store.bind(strategy);
    strategy.shouldReuseRoute = (future, current) => !this.emptied.has(current) && shouldReuseRoute(future, current);
    strategy.shouldDetach = (route) => !this.emptied.has(route) && shouldDetach(route);
    strategy.shouldAttach = (route) =>
      shouldAttach(route) && !componentOf(strategy.retrieve(route))?.hostView.destroyed;
    strategy.store = (route, handle) => {
      const component = componentOf(handle);
      if (component && !this.detached.has(component)) {
        this.detached.add(component);
        component.onDestroy(() => this.detached.delete(component));
      }
      store(route, handle);
    };
  }

  /** The active routes, without the root. */
  get routes(): ActivatedRoute[] {
    return descendantsOf(this.router.routerState.root);
  }

  get hasEmptied(): boolean {
    return this.routes.some(({ snapshot }) => this.emptied.has(snapshot));
  }

  /** Destroys the components of the chosen routes and of all below them. True if any route was still up. */
  empty(isChosen: (route: ActivatedRoute) => boolean): boolean {
    const routes = this.routes.filter(
      (route) => !this.emptied.has(route.snapshot) && route.pathFromRoot.some(isChosen),
    );
    // Children first, as the router does it.
    for (const route of routes.reverse()) {
      this.emptied.add(route.snapshot);
      disown(route.snapshot);
      const context = route.component && this.contextsAround(route)?.getContext(route.outlet);
      if (!context) continue;
      // An outlet that appears later would otherwise show the route again.
      context.route = context.attachRef = null;
      context.outlet?.deactivate();
      context.children.onOutletDeactivated();
    }
    return routes.length > 0;
  }

  destroyDetached(): void {
    for (const component of this.detached) component.destroy();
  }

  private contextsAround({ pathFromRoot }: ActivatedRoute): ChildrenOutletContexts | undefined {
    return pathFromRoot
      .slice(1, -1)
      .filter(({ component }) => component)
      .reduce<ChildrenOutletContexts | undefined>(
        (around, { outlet }) => around?.getContext(outlet)?.children,
        this.contexts,
      );
  }
}
