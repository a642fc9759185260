/* eslint-disable @typescript-eslint/no-explicit-any -- jQuery's plug-ins add methods that no type knows. */
import { DestroyRef, ElementRef, inject } from '@angular/core';
import { elementOf, releaseElement } from '../events/nodes.js';
import { SCREEN_PLACE } from '../legacy.js';
import { Digests } from '../template/digests.js';

/** An element with the methods of jqLite, or of the page's jQuery and its plug-ins. */
export interface LinkedElement {
  [name: string]: any;
}

/**
 * Injects the host element as a link function had it: through the page's own jQuery if there is one, and otherwise with
 * jqLite's methods. Its listeners and its data end with the directive, and a listener for `$destroy` hears of that.
 */
export function injectElement(): LinkedElement {
  const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  const digests = inject(Digests);
  function release(): void {
    // A plug-in may keep its own on what the directive has added.
    for (const element of [host, ...host.querySelectorAll('*')]) releaseElement(element);
  }
  // The directive's own clean-up comes first, and may still need a plug-in's data.
  inject(DestroyRef).onDestroy(() => digests.soon(release));
  return elementOf(host);
}

/** The same for a screen whose controller had `$element`, which for a view is the `ui-view` around it. */
export function injectOutlet(): LinkedElement {
  const outlet = inject(SCREEN_PLACE, { optional: true })?.outlet;
  return outlet ? elementOf(outlet) : injectElement();
}
