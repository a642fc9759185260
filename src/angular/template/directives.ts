import { Directive, ElementRef, computed, contentChildren, inject, input, output } from '@angular/core';
import type { OnChanges, OnInit } from '@angular/core';
import { BpSref, activeClassesOf } from '../sref.js';
import { Digests } from './digests.js';
import { injectLinked } from './link-phase.js';
import { injectRepaint } from './repaint.js';

/** `(bpInit)="open = true"` runs once, when its element appears, as `ng-init` does. */
@Directive({ selector: '[bpInit]' })
export class BpInit implements OnInit {
  readonly bpInit = output();
  private readonly repaint = injectRepaint();
  private readonly linked = injectLinked();

  ngOnInit(): void {
    this.linked();
    this.bpInit.emit();
    this.repaint();
  }
}

/** `[bpKeep]="list" (bpKeepChange)="shown = $event"` keeps a binding's value, as `ng-repeat`'s `as` does. */
@Directive({ selector: '[bpKeep]' })
export class BpKeep<T> implements OnChanges {
  readonly bpKeep = input.required<T>();
  readonly bpKeepChange = output<T>();
  private readonly repaint = injectRepaint();

  ngOnChanges(): void {
    this.bpKeepChange.emit(this.bpKeep());
    this.repaint();
  }
}

/** `bpDigest="keyup blur"` lets AngularJS see what the element's handlers of these events have changed. */
@Directive({ selector: '[bpDigest]' })
export class BpDigest implements OnInit {
  readonly bpDigest = input.required<string>();
  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly digests = inject(Digests);

  // Any earlier, these listeners would come before the template's own.
  ngOnInit(): void {
    for (const event of this.bpDigest().split(' ')) this.element.addEventListener(event, () => this.digests.soon());
  }
}

/** `<li bpActive="active">` has these classes while a `bpSref` inside it is active. `bpActiveEq` asks for its very state. */
@Directive({ selector: '[bpActive], [bpActiveEq]', host: { '[class]': 'classes()' } })
export class BpActive {
  readonly bpActive = input('');
  readonly bpActiveEq = input('');
  protected readonly links = contentChildren(BpSref, { descendants: true });
  protected readonly classes = computed(() => activeClassesOf(this.links(), this.bpActive(), this.bpActiveEq()));
}
