/* eslint-disable @typescript-eslint/no-explicit-any -- What passes through keeps its use in untyped templates. */
import { Pipe, inject } from '@angular/core';
import type { PipeTransform } from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import type { SafeHtml } from '@angular/platform-browser';
import type { LegacyInjector } from '../legacy-types.js';
import { injectLegacyInjector } from '../legacy.js';
import { Digests } from './digests.js';
import { LinkPhase } from './link-phase.js';

type Interpolate = (text: string) => (context: object) => string;

const textOf = ($injector: LegacyInjector, value: unknown): string =>
  Object(value) === value ? $injector.get<Interpolate>('$interpolate')('{{value}}')({ value }) : String(value ?? '');

/** Shows an object, a list or a date as JSON, as AngularJS does. On a string or a number it does nothing. */
@Pipe({ name: 'bpText', pure: false })
export class BpText implements PipeTransform {
  private readonly $injector = injectLegacyInjector('use bpText');

  transform(value: unknown): string {
    return textOf(this.$injector, value);
  }
}

/** `['img/', id, '.png'] | bpJoin` gives nothing while a part is undefined, as `ng-src` and `ng-attr-` do. */
@Pipe({ name: 'bpJoin', pure: false })
export class BpJoin implements PipeTransform {
  private readonly $injector = injectLegacyInjector('use bpJoin');

  transform(parts: unknown[]): string | null {
    return parts.includes(undefined) ? null : parts.map((part) => textOf(this.$injector, part)).join('');
  }
}

/** For `[innerHTML]`: lets through what `ng-bind-html` would, by the app's `$sce` and `$sanitize`. */
@Pipe({ name: 'bpHtml', pure: false })
export class BpHtml implements PipeTransform {
  private readonly $injector = injectLegacyInjector('use bpHtml');
  private readonly $sce = this.$injector.get<Record<'valueOf' | 'getTrustedHtml', (value: unknown) => string>>('$sce');
  private readonly sanitizer = inject(DomSanitizer);
  private source: unknown;
  private html: SafeHtml = '';

  transform(value: unknown): SafeHtml {
    // A function that trusts a string gives a new wrapper at each call.
    const source = this.$sce.valueOf(value);
    if (source === this.source) return this.html;
    this.source = source;
    try {
      this.html = this.sanitizer.bypassSecurityTrustHtml(this.$sce.getTrustedHtml(value) || '');
    } catch (error) {
      this.$injector.get<(error: unknown) => void>('$exceptionHandler')(error);
    }
    return this.html;
  }
}

/**
 * Keeps the first value that is not undefined, as `::` does. With `'parts'`, for a literal, it waits for each part.
 * With `'copy'` it keeps a list's or an object's entries as they were.
 */
@Pipe({ name: 'bpOnce', pure: false })
export class BpOnce implements PipeTransform {
  private readonly digests = inject(Digests);
  private readonly isEarly = inject(LinkPhase).earliness();
  private kept: unknown;

  transform(value: unknown, mode?: 'parts' | 'copy'): any {
    if (this.kept !== undefined) return this.kept;
    // A value counts only once the digest is over.
    if (
      this.isEarly() ||
      this.digests.running ||
      (mode === 'parts' && Object.values(value as object).includes(undefined))
    )
      return value;
    const copies = mode === 'copy' && typeof value === 'object' && value !== null;
    return (this.kept = !copies ? value : Array.isArray(value) ? [...value] : { ...value });
  }
}

/** AngularJS's `+`, which passes over an undefined operand. */
export const plus = (...operands: any[]): any =>
  operands.reduce((sum, operand) => (sum === undefined ? operand : operand === undefined ? sum : sum + operand));
