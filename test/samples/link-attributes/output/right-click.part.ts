import { Directive, output } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectChanges, injectElement } from 'borderpost/angular';

@Directive({ selector: 'right-click, [right-click]' })
export class RightClickPart implements OnInit {
  readonly rightClick = output<any>();

  private readonly element = injectElement();
  private readonly changes = injectChanges();

  ngOnInit(): void {
    this.element.on('contextmenu', (event: any) => {
      this.changes.apply(() => {
        this.rightClick.emit(event);
      });
    });
  }
}
