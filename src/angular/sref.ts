import {
  DestroyRef,
  Directive,
  ElementRef,
  NgZone,
  Renderer2,
  computed,
  inject,
  input,
  signal,
  untracked,
} from '@angular/core';
import type { OnInit, Signal } from '@angular/core';
import type { StateObject, TransitionOptions } from '@uirouter/core';
import type { Params } from '../permits/rule.js';
import { listenAsLegacy, releaseElement } from './events/nodes.js';
import { rendersLegacyEvents } from './events/renderers.js';
import { PLUGIN, SCREEN_PLACE, injectLegacyIfAny } from './legacy.js';

type Timeout = ((task: () => void) => unknown) & { cancel(timer: unknown): void };

const plainTimeout: Timeout = /* @__PURE__ */ Object.assign((task: () => void) => setTimeout(task), {
  cancel: (timer: unknown) => clearTimeout(timer as number),
});

/** The classes for while any of the links leads to an active state, and to the current one. */
export const activeClassesOf = (links: readonly BpSref[], active: string, current: string): string =>
  [active && links.some((link) => link.active()) && active, current && links.some((link) => link.current()) && current]
    .filter(Boolean)
    .join(' ');

/** A link to a state, as `ui-sref` is. A relative name starts from the screen's state. */
@Directive({
  selector: '[bpSref]',
  exportAs: 'bpSref',
  host: { '[attr.href]': 'href()', '[class]': 'classes()', '(click)': 'follow($event)' },
})
export class BpSref implements OnInit {
  /** Empty, it is the current state. */
  readonly bpSref = input.required<string | null | undefined>();
  readonly bpParams = input<Params>();
  readonly bpOptions = input<TransitionOptions>();
  /** Classes for the link while its state, or one below it, is active. */
  readonly bpSrefActive = input('');
  /** Classes for it while its own state is the current one. */
  readonly bpSrefActiveEq = input('');

  private readonly router = inject(PLUGIN).gate.router;
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly renderer = inject(Renderer2);
  private readonly zone = inject(NgZone);
  private readonly destroyRef = inject(DestroyRef);
  /** Only where links behave as `ui-sref` does. */
  private readonly $timeout =
    rendersLegacyEvents(this.renderer) && (injectLegacyIfAny()?.get<Timeout>('$timeout') ?? plainTimeout);
  private readonly routeChanges = signal(0);

  /** The state that relative names start from. */
  readonly relative: StateObject = inject(SCREEN_PLACE, { optional: true })?.state ?? this.router.stateRegistry.root();

  private readonly state = computed(
    () => (this.routeChanges(), this.bpSref() || (this.router.globals.current.name ?? '')),
  );

  private readonly options = computed(() => {
    this.routeChanges();
    return { relative: this.relative, inherit: true, source: 'sref' as const, ...this.bpOptions() };
  });

  /** On any element, as with `ui-sref`, since style sheets and plug-ins select by it. */
  readonly href = computed<string | null>(() =>
    this.router.stateService.href(this.state(), this.bpParams(), this.options()),
  );

  readonly active = computed(() => !!this.router.stateService.includes(this.state(), this.bpParams(), this.options()));

  readonly current = computed(() => !!this.router.stateService.is(this.state(), this.bpParams(), this.options()));

  protected readonly classes: Signal<string> = computed(() =>
    activeClassesOf([this], this.bpSrefActive(), this.bpSrefActiveEq()),
  );

  constructor() {
    const changed = (): void => untracked(() => this.routeChanges.update((count) => count + 1));
    const { destroyRef } = this;
    destroyRef.onDestroy(this.router.transitionService.onSuccess({}, changed) as () => void);
    destroyRef.onDestroy(this.router.stateRegistry.onStatesChanged(changed));
    // Added here, it comes before the template's own listener, which may then cancel the move.
    if (this.$timeout) this.listenFor('click', this.$timeout);
  }

  ngOnInit(): void {
    const { $timeout, element } = this;
    if (!$timeout) return;
    for (const type of this.events()) if (type !== 'click') this.listenFor(type, $timeout);
    this.destroyRef.onDestroy(() => element.isConnected || releaseElement(element));
  }

  protected follow(event: MouseEvent): void {
    if (this.$timeout || this.leadsElsewhere(event)) return;
    event.preventDefault();
    this.prepareMove()();
  }

  private events(): string[] {
    const { events } = (this.bpOptions() ?? {}) as { events?: unknown };
    return Array.isArray(events) ? events : ['click'];
  }

  private leadsElsewhere({ button, ctrlKey, metaKey, shiftKey, altKey }: MouseEvent): boolean {
    return !!(button || ctrlKey || metaKey || shiftKey || altKey || this.element.getAttribute('target'));
  }

  private prepareMove(): () => void {
    const target = [this.state(), this.bpParams(), this.options()] as const;
    return () => void (this.element.hasAttribute('disabled') || this.router.stateService.go(...target));
  }

  /** As `ui-sref` does, it moves once all handlers have run, unless one has disabled the link or cancelled the event. */
  private listenFor(type: string, $timeout: Timeout): void {
    const stop = listenAsLegacy(this.element, type, (event) => {
      if (!this.events().includes(type) || this.leadsElsewhere(event as MouseEvent)) return;
      const timer = this.zone.runOutsideAngular(() => $timeout(this.prepareMove()));
      event.preventDefault();
      event.preventDefault = () => $timeout.cancel(timer);
    });
    this.destroyRef.onDestroy(stop);
  }
}
