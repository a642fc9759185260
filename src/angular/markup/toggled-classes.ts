import { Directive, ElementRef, inject, input } from '@angular/core';
import type { OnChanges } from '@angular/core';

/** As `[class]`, but a class that it has given and gives no more goes even if `class` names it, as under `ng-class`. */
@Directive({ selector: '[bpToggledClasses]' })
export class BpToggledClasses implements OnChanges {
  readonly bpToggledClasses = input.required<string>();
  private readonly classList = inject<ElementRef<Element>>(ElementRef).nativeElement.classList;
  private given: string[] = [];

  ngOnChanges(): void {
    const wanted: string[] = this.bpToggledClasses().match(/\S+/g) ?? [];
    this.classList.remove(...this.given.filter((name) => !wanted.includes(name)));
    this.classList.add(...wanted.filter((name) => !this.given.includes(name)));
    this.given = wanted;
  }
}
