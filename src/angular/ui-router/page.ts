import { Directive, ElementRef, inject, input } from '@angular/core';
import type { OnInit, Type } from '@angular/core';
import { UIRouter } from '@uirouter/core';
import { injectMount } from './mount.js';

/** `<bp-page [component]="page" />` shows the converted page around the outlets, which needs all that a screen has. */
@Directive({ selector: 'bp-page', host: { '[style.display]': '"contents"' } })
export class BpPage implements OnInit {
  /** It is read once. */
  readonly component = input.required<Type<unknown>>();

  private readonly outlet = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly state = inject(UIRouter).stateRegistry.root();
  private readonly mount = injectMount();

  ngOnInit(): void {
    this.mount(this.component(), { state: this.state, outlet: this.outlet, resolves: {}, renames: {} });
  }
}
