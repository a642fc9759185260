import { DestroyRef, Directive, ElementRef, computed, inject, input, signal, untracked } from '@angular/core';
import type { StateObject, TransitionOptions } from '@uirouter/core';
import type { Params } from '../permits/rule.js';
import { PLUGIN, SCREEN_PLACE } from './legacy.js';

/** A link to a state, as `ui-sref` is. A relative name starts from the screen's state. */
@Directive({
  selector: '[bpSref]',
  exportAs: 'bpSref',
  host: { '[attr.href]': 'href()', '[class]': 'active() ? bpSrefActive() : ""', '(click)': 'follow($event)' },
})
export class BpSref {
  readonly bpSref = input.required<string>();
  readonly bpParams = input<Params>();
  readonly bpOptions = input<TransitionOptions>();
  /** Classes for the link while its state, or one below it, is active. */
  readonly bpSrefActive = input('');

  private readonly router = inject(PLUGIN).gate.router;
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly routeChanges = signal(0);

  /** The state that relative names start from. */
  readonly relative: StateObject = inject(SCREEN_PLACE, { optional: true })?.state ?? this.router.stateRegistry.root();

  private readonly options = computed(() => {
    this.routeChanges();
    return { relative: this.relative, inherit: true, source: 'sref' as const, ...this.bpOptions() };
  });

  /** On any element, as with `ui-sref`, since style sheets and plug-ins select by it. */
  readonly href = computed<string | null>(() =>
    this.router.stateService.href(this.bpSref(), this.bpParams(), this.options()),
  );

  readonly active = computed(() => !!this.router.stateService.includes(this.bpSref(), this.bpParams(), this.options()));

  constructor() {
    const changed = (): void => untracked(() => this.routeChanges.update((count) => count + 1));
    const destroyRef = inject(DestroyRef);
    destroyRef.onDestroy(this.router.transitionService.onSuccess({}, changed) as () => void);
    destroyRef.onDestroy(this.router.stateRegistry.onStatesChanged(changed));
  }

  protected follow(event: MouseEvent): void {
    const elsewhere = event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (elsewhere || this.element.getAttribute('target') || this.element.hasAttribute('disabled')) return;
    event.preventDefault();
    void this.router.stateService.go(this.bpSref(), this.bpParams(), this.options());
  }
}
