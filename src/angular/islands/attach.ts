import { Directive, ElementRef, NgZone, inject, input } from '@angular/core';
import type { DoCheck, OnChanges, OnDestroy, OnInit } from '@angular/core';
import { releaseElement } from '../events/nodes.js';
import type { LegacyScope } from '../legacy-types.js';
import { Digests } from '../template/digests.js';
import { Linker } from './linker.js';
import { scopeWithLocals } from './locals.js';
import type { Names } from './locals.js';
import { injectLinkStart } from './link-start.js';

/** `<a [bpAttach]="attributes">` has AngularJS link these directives onto the element, whose content stays Angular's. */
@Directive({ selector: '[bpAttach]' })
export class BpAttach implements OnChanges, OnInit, DoCheck, OnDestroy {
  /** Such as `uib-tooltip="Edit"`. AngularJS compiles it, so it must never hold a user's text. It is read once. */
  readonly bpAttach = input.required<string>();
  /** As for an island. */
  readonly bpLocals = input<Names>();
  /** As for an island. */
  readonly bpState = input<Names>();

  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly startLink = injectLinkStart();
  private readonly digests = inject(Digests);
  private readonly linker = inject(Linker);
  private readonly zone = inject(NgZone);
  private ownScope: LegacyScope | undefined;
  private isDestroyed = false;

  ngOnChanges(): void {
    this.digests.soon();
  }

  ngOnInit(): void {
    this.startLink(!!this.bpLocals(), (outer) => {
      if (this.isDestroyed) return;
      if (this.bpLocals()) this.ownScope = scopeWithLocals(outer, this.bpLocals, this.bpState());
      this.linker.attach(this.bpAttach(), this.element, this.ownScope ?? outer);
    });
  }

  ngDoCheck(): void {
    this.digests.follow();
  }

  ngOnDestroy(): void {
    this.isDestroyed = true;
    this.ownScope?.$destroy();
    this.zone.runOutsideAngular(() => releaseElement(this.element));
  }
}
