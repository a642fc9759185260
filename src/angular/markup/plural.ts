import { Pipe } from '@angular/core';
import type { PipeTransform } from '@angular/core';
import { injectLocale } from '../filters/locale.js';

/**
 * `@switch (count | bpPlural: [0, 1] : offset)` chooses as `ng-pluralize` does. It gives a listed count as text, or else
 * the locale's category, such as `one` or `other`, of the count less the offset. What is no number gives nothing.
 */
@Pipe({ name: 'bpPlural', pure: false })
export class BpPlural implements PipeTransform {
  private readonly locale = injectLocale();
  private source: string | undefined;
  private choice = '';

  transform(value: unknown, listed: readonly number[] = [], offset = 0): string {
    const count = parseFloat(value as string);
    const locale = this.locale();
    const source = `${count} ${locale.id}`;
    if (source === this.source) return this.choice;
    this.source = source;
    if (Number.isNaN(count)) return (this.choice = '');
    return (this.choice = listed.includes(count) ? String(count) : locale.pluralCat(count - offset));
  }
}
