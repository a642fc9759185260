/* eslint-disable @typescript-eslint/no-explicit-any -- What passes through keeps its use in untyped templates. */
import { Pipe, SecurityContext, inject } from '@angular/core';
import type { PipeTransform } from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import type { SafeHtml } from '@angular/platform-browser';
import { isTrusted, untrusted } from '../internals.js';
import { injectLegacyIfAny } from '../legacy.js';
import { REPORT_ERROR } from '../place/root-scope.js';
import { toJson } from '../values/json.js';
import { isDate } from '../values/kinds.js';
import { isBefore } from './angularjs.js';
import { Digests } from './digests.js';
import { LinkPhase } from './link-phase.js';
import { narrowHtml } from './sanitize.js';

/** What `{{ }}` shows of a value. */
export function textOf(given: unknown): string {
  if (Object(given) !== given) return String(given ?? '');
  const value = untrusted(given);
  if (typeof value === 'string') return value;
  const { toString } = value as object;
  const hasOwnText = typeof toString === 'function' && toString !== Object.prototype.toString;
  const showsOwnText = hasOwnText && !isBefore(6) && !Array.isArray(value) && !isDate(value);
  return String((showsOwnText ? toString.call(value) : toJson(value)) ?? '');
}

/** Shows an object, a list or a date as JSON, as AngularJS does. On a string or a number it does nothing. */
@Pipe({ name: 'bpText', pure: false })
export class BpText implements PipeTransform {
  transform(value: unknown): string {
    return textOf(value);
  }
}

/** `['img/', id, '.png'] | bpJoin` gives nothing while a part is undefined, as `ng-src` and `ng-attr-` do. */
@Pipe({ name: 'bpJoin', pure: false })
export class BpJoin implements PipeTransform {
  transform(parts: unknown[]): string | null {
    return parts.includes(undefined) ? null : parts.map(textOf).join('');
  }
}

/**
 * For `[innerHTML]`: lets through what `ng-bind-html` would. While AngularJS runs, the app's `$sce` and `$sanitize`
 * decide that. What Angular's `DomSanitizer` has been told to trust passes as it is.
 */
@Pipe({ name: 'bpHtml', pure: false })
export class BpHtml implements PipeTransform {
  private readonly $sce = injectLegacyIfAny()?.get<{ getTrustedHtml(value: unknown): string }>('$sce');
  private readonly report = inject(REPORT_ERROR);
  private readonly sanitizer = inject(DomSanitizer);
  private source: unknown;
  private html: SafeHtml = '';

  transform(value: unknown): SafeHtml {
    // A function that trusts a string gives a new wrapper at each call.
    const source = untrusted(value);
    if (source === this.source) return this.html;
    this.source = source;
    try {
      this.html = this.htmlOf(value);
    } catch (error) {
      this.report(error);
    }
    return this.html;
  }

  private htmlOf(value: unknown): SafeHtml {
    const trust = (html: string | null): SafeHtml => this.sanitizer.bypassSecurityTrustHtml(html || '');
    // It throws for a value that is trusted as something else.
    if (isTrusted(value)) return trust(this.sanitizer.sanitize(SecurityContext.HTML, value as SafeHtml));
    return this.$sce ? trust(this.$sce.getTrustedHtml(value)) : narrowHtml(String(value ?? ''));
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
