import { Pipe, SecurityContext, inject } from '@angular/core';
import type { PipeTransform } from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import type { SafeResourceUrl } from '@angular/platform-browser';
import { misuse } from '../../common/misuse.js';
import { isTrusted, untrusted } from '../internals.js';
import { injectLegacyIfAny } from '../legacy.js';
import { REPORT_ERROR } from '../place/root-scope.js';

/**
 * For a frame's `[attr.src]`: lets through what the app's `$sce` does. Without AngularJS, that is a trusted value or a
 * URL of the page's own origin. With `'keep'`, as under `ng-src`, the last URL stays while there is none.
 */
@Pipe({ name: 'bpFrameUrl', pure: false })
export class BpFrameUrl implements PipeTransform {
  private readonly $sce = injectLegacyIfAny()?.get<{ getTrustedResourceUrl(value: unknown): string }>('$sce');
  private readonly report = inject(REPORT_ERROR);
  private readonly sanitizer = inject(DomSanitizer);
  private source: unknown;
  private url: SafeResourceUrl | null = null;

  transform(value: unknown, mode?: 'keep'): SafeResourceUrl | null {
    // A function that trusts a string gives a new wrapper at each call.
    const source = untrusted(value);
    if (source === this.source) return this.url;
    this.source = source;
    if (!mode) this.url = null;
    try {
      if (source) this.url = this.sanitizer.bypassSecurityTrustResourceUrl(this.vetted(value));
    } catch (error) {
      this.report(error);
    }
    return this.url;
  }

  private vetted(value: unknown): string {
    if (isTrusted(value)) return this.sanitizer.sanitize(SecurityContext.RESOURCE_URL, value as SafeResourceUrl) ?? '';
    if (this.$sce) return this.$sce.getTrustedResourceUrl(value);
    const text = String(value);
    const { protocol, host } = new URL(text, document.baseURI);
    if (protocol === location.protocol && host === location.host) return text;
    throw misuse(`show '${text}' in a frame`, 'it is of another origin', 'Trust it with DomSanitizer');
  }
}
