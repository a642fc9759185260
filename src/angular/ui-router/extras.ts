// What `borderpost/extras` gives an AngularJS app: the status of moves, its two notices, breadcrumbs and a state's `css`.
import {
  ChangeDetectionStrategy,
  Component,
  InjectionToken,
  inject,
  input,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  signal,
} from '@angular/core';
import type { EnvironmentProviders } from '@angular/core';
import { createReloader } from '../../router/reload.js';
import { createStatus, failureTexts } from '../../router/status.js';
import type { Status, StatusSettings } from '../../router/status.js';
import { registerStyles } from '../../router/styles.js';
import { PLUGIN } from '../legacy.js';
import { injectBreadcrumbs } from '../menu.js';
import { BpSref } from '../sref.js';
import { onLoadError, once, stateLoader } from './loader.js';

/** `bpStatus`. A template that reads it is repainted when it changes. */
export const BP_STATUS = new InjectionToken<Status>('bpStatus, from provideBorderpostExtras()');

function injectStatus(settings: StatusSettings): Status {
  const kit = inject(PLUGIN);
  const loader = { onError: onLoadError.bind(undefined, kit.gate.router) };
  const status = createStatus(
    { ...kit, loader },
    settings,
    createReloader(kit, window, { absUrl: () => location.href }),
  );
  for (const [key, value] of Object.entries(status)) {
    const held = signal<unknown>(value);
    Object.defineProperty(status, key, { get: () => held(), set: (next: unknown) => held.set(next) });
  }
  return status;
}

/** List it after `provideBorderpostUiRouter()`. */
export function provideBorderpostExtras(settings: StatusSettings = {}): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: BP_STATUS, useFactory: () => injectStatus(settings) },
    provideEnvironmentInitializer(() => {
      registerStyles({ ...inject(PLUGIN), loader: { ...stateLoader, once } });
      inject(BP_STATUS);
    }),
  ]);
}

// The live regions are always there: screen readers miss one that arrives together with its text.
@Component({
  selector: 'bp-loading',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<div role="status">
    @if (status.loading) {
      <div class="bp-loading">{{ text() || 'Loading…' }}</div>
    }
  </div>`,
})
export class BpLoading {
  readonly text = input<string>();
  protected readonly status = inject(BP_STATUS);
}

@Component({
  selector: 'bp-failure',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<div role="alert">
    @if (status.failure; as failure) {
      <div class="bp-failure">
        <p>{{ textOf(failure.code) }}</p>
        <button type="button" (click)="failure.retry()">{{ textOf('retry') }}</button>&ngsp;
        <button type="button" (click)="status.failure = undefined">{{ textOf('dismiss') }}</button>
      </div>
    }
  </div>`,
})
export class BpFailure {
  readonly texts = input<Partial<Record<string, string>>>();
  protected readonly status = inject(BP_STATUS);

  protected textOf(key: keyof typeof failureTexts): string {
    return this.texts()?.[key] || failureTexts[key];
  }
}

@Component({
  selector: 'bp-breadcrumbs',
  imports: [BpSref],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `@if (trail().length > 1) {
    <nav class="bp-breadcrumbs" [attr.aria-label]="label() || 'Breadcrumb'">
      <ol>
        @for (crumb of trail(); track crumb.state) {
          <li>
            @if (crumb.href) {
              <a [bpSref]="crumb.state">{{ crumb.title }}</a>
            } @else {
              <span [attr.aria-current]="crumb.current ? 'page' : null">{{ crumb.title }}</span>
            }
          </li>
        }
      </ol>
    </nav>
  }`,
})
export class BpBreadcrumbs {
  readonly label = input<string>();
  protected readonly trail = injectBreadcrumbs();
}
