import { Directive, ElementRef, inject } from '@angular/core';

const hosts = new WeakSet<Element>();

export const hasLegacyEvents = (host: Element | undefined): boolean => !!host && hosts.has(host);

/**
 * Among a screen's `hostDirectives`, it makes the template's handlers and links behave as AngularJS's: each handler ends
 * in a digest and a repaint, hears `triggerHandler`, and gives its errors to `$exceptionHandler`. If the screen's
 * set-up throws, nothing is bound.
 */
@Directive()
export class BpLegacyEvents {
  constructor() {
    hosts.add(inject<ElementRef<Element>>(ElementRef).nativeElement);
  }
}
