/* eslint-disable @typescript-eslint/no-explicit-any -- What is found may be a controller of AngularJS's. */
import { ElementRef, inject } from '@angular/core';
import { misuse } from '../../common/misuse.js';
import { elementOf } from '../events/nodes.js';
import { controllerDataKey } from '../internals.js';

/**
 * Gives a function that finds what `require` would for an entry such as `'?^tabs'`, from `ngOnInit` on. It looks through
 * the elements of the page and not through injectors, since the one that it looks for may be in an island.
 */
export function injectRequired(entry: string): () => any {
  const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  const name = entry.replace(/^[?^]+/, '');
  const [isOptional, goesUp, skipsOwn] = ['?', '^', '^^'].map((mark) => entry.includes(mark));
  let found: unknown;

  return () => {
    let element = skipsOwn ? host.parentElement : host;
    for (; element && !found; element = goesUp ? element.parentElement : null)
      found = elementOf(element).data(controllerDataKey(name));
    if (found || isOptional) return found ?? null;
    const where = goesUp ? 'around' : 'on';
    throw misuse(
      `find '${name}'`,
      `there is none ${where} <${host.localName}>`,
      `Put one ${where} it, or require '?${entry}'`,
    );
  };
}
