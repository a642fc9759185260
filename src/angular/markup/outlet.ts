import {
  DestroyRef,
  Directive,
  ElementRef,
  Injector,
  NgZone,
  TemplateRef,
  ViewContainerRef,
  contentChild,
  inject,
  input,
} from '@angular/core';
import type { AfterContentChecked, OnInit } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import { Linker } from '../islands/linker.js';
import { NodeRange } from '../islands/node-range.js';
import { SCREEN_PLACE } from '../legacy.js';
import { injectScopeHolder } from '../place/root-scope.js';
import { angularJs } from '../template/angularjs.js';
import { Digests } from '../template/digests.js';
import { LinkPhase } from '../template/link-phase.js';
import { injectRepaint } from '../template/repaint.js';
import { OPEN_OUTLET } from '../view.js';
import type { OutletSite } from '../view.js';

/** What AngularJS's ui-router shows in the outlet while no view is there. */
const vacancy = 'no view';

/**
 * `<main bpOutlet="name" class="page">` is an outlet that keeps its tag and its fixed attributes. An `<ng-template>` inside
 * it shows while no view does. AngularJS's ui-router makes a new element for each view, so under that router this one is
 * only their pattern: it stays out of the page, and of its bindings and listeners only `[class.ng-hide]` has an effect.
 */
@Directive({ selector: '[bpOutlet]' })
export class BpOutlet implements OnInit, AfterContentChecked {
  /** The view's name. It is read once. */
  readonly bpOutlet = input('');

  protected readonly fallback = contentChild<TemplateRef<unknown>>(TemplateRef);
  protected readonly container = contentChild(TemplateRef, { read: ViewContainerRef });
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  /** Taken before any binding, since AngularJS must compile no data. */
  private readonly pattern = this.element.cloneNode() as HTMLElement;
  private readonly place = inject(SCREEN_PLACE, { optional: true });
  private readonly holder = injectScopeHolder();
  private readonly open = inject(OPEN_OUTLET, { optional: true });
  private readonly injector = inject(Injector);
  private readonly destroyRef = inject(DestroyRef);
  private readonly phase = inject(LinkPhase);
  private readonly digests = inject(Digests);
  private readonly zone = inject(NgZone);
  private readonly repaint = injectRepaint();
  /** The element that AngularJS's ui-router has made for the view of the moment. */
  private shown?: Element;

  ngOnInit(): void {
    const { open, destroyRef } = this;
    const name = this.bpOutlet();
    const tried = 'show bpOutlet';
    if (!open && !this.place) throw misuse(tried, 'it is not inside a screen', "Use it in a state's 'screen'");
    if (!/^[\w$.@-]*$/.test(name))
      throw misuse(tried, `'${name}' is no view's name`, 'Use letters, digits and $ . @ - _');
    const scope = this.holder.scope.$new();
    destroyRef.onDestroy(() => scope.$destroy());
    const site = { element: this.element, name, scope, injector: this.injector };
    const prepared = open ? () => this.openInside(site, open) : this.prepareInPlace(site);
    const link = (): void => void (destroyRef.destroyed || prepared());
    // A child view starts with its parent, and so hears the events of the first digest.
    this.zone.runOutsideAngular(() => (this.phase.isMounting ? this.digests.now(link) : this.digests.soon(link)));
  }

  ngAfterContentChecked(): void {
    this.copyHiding();
  }

  private copyHiding(): void {
    this.shown?.classList.toggle('ng-hide', this.element.classList.contains('ng-hide'));
  }

  private openInside(site: OutletSite, open: (site: OutletSite) => () => void): void {
    this.destroyRef.onDestroy(open(site));
    const view = site.element.lastElementChild as HTMLElement;
    view.style.display = 'contents';
    const follow = (): void => {
      if (view.firstElementChild || !this.container()?.length) this.showFallback(!view.firstElementChild);
    };
    const observer = new MutationObserver(follow);
    observer.observe(view, { childList: true });
    this.destroyRef.onDestroy(() => observer.disconnect());
    follow();
  }

  /** Gives the function that links the outlet. */
  private prepareInPlace({ element, name, scope, injector }: OutletSite): () => void {
    const { pattern } = this;
    const range = new NodeRange(element);
    element.remove();
    this.destroyRef.onDestroy(() => angularJs().element(range.nodes()).remove());
    pattern.setAttribute(pattern.localName === 'ui-view' ? 'name' : 'ui-view', name);
    pattern.append(document.createComment(vacancy));
    scope.$on('$viewContentLoaded', () => {
      // One that is leaving, in an animation, comes after the new one.
      const first = range.nodes().find((node) => node instanceof Element);
      if (!first || first === this.shown) return;
      this.shown = first;
      this.copyHiding();
      first.append(...this.showFallback(first.firstChild instanceof Comment && first.firstChild.data === vacancy));
    });
    return () => injector.get(Linker).linkOnce(pattern.outerHTML, range.end, scope, new Map());
  }

  /** Gives the nodes that it has made. */
  private showFallback(isShown: boolean): Node[] {
    const [container, fallback] = [this.container(), this.fallback()];
    if (!container || !fallback) return [];
    container.clear();
    this.repaint();
    return isShown ? container.createEmbeddedView(fallback).rootNodes : [];
  }
}
