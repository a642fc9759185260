import { Directive } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectElement } from 'borderpost/angular';

@Directive({ selector: 'keeps-note, [keeps-note]' })
export class KeepsNotePart implements OnInit {
  private readonly element = injectElement();

  ngOnInit(): void {
    this.element.data('note', 'kept');
  }
}
