import { Pipe } from '@angular/core';
import type { PipeTransform } from '@angular/core';
import { equals } from '../values/equals.js';
import { elementLibrary } from './angularjs.js';

function classesOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(classesOf).join(' ');
  if (!value || typeof value !== 'object') return value ? String(value) : '';
  return Object.entries(value)
    .flatMap(([names, wanted]) => (wanted ? names : []))
    .join(' ');
}

/** For `[class]`: takes all that `ng-class` takes, and sees changes inside an object or a list. */
@Pipe({ name: 'bpClasses', pure: false })
export class BpClasses implements PipeTransform {
  transform(value: unknown): string {
    return classesOf(value);
  }
}

/** With jQuery on the page, `ng-style` reads a bare number as pixels wherever a length is needed. */
const withUnit = (name: string, value: unknown): unknown =>
  typeof value === 'number' && elementLibrary()?.fn?.jquery && !CSS.supports(name, '1') ? `${value}px` : value;

/** For `[style]`: takes all that `ng-style` takes, and sees changes inside the object. */
@Pipe({ name: 'bpStyles', pure: false })
export class BpStyles implements PipeTransform {
  private styles: Record<string, unknown> = {};

  transform(value: unknown): Record<string, unknown> {
    const entries = Object.entries(typeof value === 'object' ? (value ?? {}) : {}).map(([key, given]) => {
      const name = key.startsWith('--') ? key : key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
      return [name, withUnit(name, given)];
    });
    const styles = Object.fromEntries(entries);
    return equals(styles, this.styles) ? this.styles : (this.styles = styles);
  }
}
