import { DestroyRef, Directive, computed, inject, input, signal, untracked } from '@angular/core';
import { PLUGIN, SCREEN_PLACE } from '../legacy.js';

/** `[bpActiveFor]="{ active: 'orders.**' }"` has each class while its state, or one below it, is active. */
@Directive({ selector: '[bpActiveFor]', host: { '[class]': 'classes()' } })
export class BpActiveFor {
  readonly bpActiveFor = input.required<Record<string, string>>();

  private readonly router = inject(PLUGIN).gate.router;
  private readonly relative = inject(SCREEN_PLACE, { optional: true })?.state ?? this.router.stateRegistry.root();
  private readonly moves = signal(0);

  protected readonly classes = computed(() => {
    this.moves();
    const { stateService } = this.router;
    return Object.entries(this.bpActiveFor())
      .filter(([, state]) => stateService.includes(stateService.get(state, this.relative)?.name ?? state))
      .map(([names]) => names)
      .join(' ');
  });

  constructor() {
    const moved = (): void => untracked(() => this.moves.update((count) => count + 1));
    inject(DestroyRef).onDestroy(this.router.transitionService.onSuccess({}, moved) as () => void);
  }
}
