import { Directive } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectElement, wrapElement } from 'borderpost/angular';

@Directive({ selector: 'shows-note, [shows-note]' })
export class ShowsNotePart implements OnInit {
  private readonly element = injectElement();

  ngOnInit(): void {
    this.element.on('click', (event: any) => {
      this.element.text('Note ' + wrapElement(event.target).data('note'));
      if (wrapElement(event.target).tooltip) wrapElement(event.target).tooltip('hide');
    });
  }
}
