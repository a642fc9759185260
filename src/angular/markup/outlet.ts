import {
  Directive,
  ElementRef,
  NgZone,
  TemplateRef,
  ViewContainerRef,
  contentChild,
  inject,
  input,
} from '@angular/core';
import type { OnDestroy, OnInit } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import { Linker } from '../islands/linker.js';
import { NodeRange } from '../islands/node-range.js';
import type { LegacyScope } from '../legacy-types.js';
import { SCREEN_PLACE } from '../legacy.js';
import { angularJs } from '../template/angularjs.js';
import { Digests } from '../template/digests.js';
import { LinkPhase } from '../template/link-phase.js';
import { injectRepaint } from '../template/repaint.js';

/** What ui-router shows in the outlet while no view is there. */
const vacancy = 'no view';

/**
 * `<main bpOutlet="name" class="page">` is an outlet that keeps its tag and its fixed attributes. An `<ng-template>` inside it
 * shows while no view does. ui-router makes a new element for each view, so this one is only their pattern: it stays
 * out of the page, and its bindings and listeners do nothing.
 */
@Directive({ selector: '[bpOutlet]' })
export class BpOutlet implements OnInit, OnDestroy {
  /** The view's name. It is read once. */
  readonly bpOutlet = input('');

  protected readonly fallback = contentChild<TemplateRef<unknown>>(TemplateRef);
  protected readonly container = contentChild(TemplateRef, { read: ViewContainerRef });
  private readonly pattern = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  /** Taken before any binding, since AngularJS must compile no data. */
  private readonly written = this.pattern.cloneNode() as HTMLElement;
  private readonly place = inject(SCREEN_PLACE, { optional: true });
  private readonly linker = inject(Linker);
  private readonly phase = inject(LinkPhase);
  private readonly digests = inject(Digests);
  private readonly zone = inject(NgZone);
  private readonly repaint = injectRepaint();
  private scope: LegacyScope | undefined;
  private range: NodeRange | undefined;
  private shown: HTMLElement | undefined;

  ngOnInit(): void {
    const { place, written } = this;
    if (!place) throw misuse('show bpOutlet', 'it is not inside a screen', "Use it in a state's 'screen'");
    const name = this.bpOutlet();
    if (!/^[\w$.@-]*$/.test(name))
      throw misuse('show bpOutlet', `'${name}' is no view's name`, 'Use letters, digits and $ . @ - _');
    const scope = (this.scope = place.scope.$new());
    this.range = new NodeRange(this.pattern);
    this.pattern.remove();
    const outlet = written.cloneNode() as HTMLElement;
    outlet.setAttribute(written.localName === 'ui-view' ? 'name' : 'ui-view', name);
    outlet.append(document.createComment(vacancy));
    scope.$on('$viewContentLoaded', () => this.adopt());
    const link = (): void => this.range && this.linker.linkOnce(outlet.outerHTML, this.range.end, scope, new Map());
    // A child view starts with its parent, and so hears the events of the first digest.
    this.zone.runOutsideAngular(() => (this.phase.isMounting ? this.digests.now(link) : this.digests.soon(link)));
  }

  ngOnDestroy(): void {
    this.scope?.$destroy();
    if (this.range) angularJs().element(this.range.nodes()).remove();
    this.range = undefined;
  }

  private adopt(): void {
    // One that is leaving, in an animation, comes after the new one.
    const element = this.range?.nodes().find((node) => node instanceof HTMLElement);
    if (!element || element === this.shown) return;
    this.shown = element;
    const [container, fallback] = [this.container(), this.fallback()];
    if (!container || !fallback) return;
    container.clear();
    const isVacant = element.firstChild instanceof Comment && element.firstChild.data === vacancy;
    if (isVacant) element.append(...container.createEmbeddedView(fallback).rootNodes);
    this.repaint();
  }
}
