import { Directive, ElementRef, inject, input } from '@angular/core';
import type { OnChanges } from '@angular/core';

/** `<center bpPlain>` is only a tag. Angular refuses one that it does not know, unless a directive stands on it. */
@Directive({ selector: '[bpPlain]' })
export class BpPlain {}

/** `<bp-style css="…" />` is a `<style>` that holds for the whole page while it is shown. Angular would scope one. */
@Directive({ selector: 'bp-style', host: { '[style.display]': '"contents"' } })
export class BpStyle implements OnChanges {
  readonly css = input.required<string>();
  private readonly sheet = inject<ElementRef<Element>>(ElementRef).nativeElement.appendChild(
    document.createElement('style'),
  );

  ngOnChanges(): void {
    this.sheet.textContent = this.css();
  }
}
