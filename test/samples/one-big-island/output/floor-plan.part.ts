import { Directive } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectElement } from 'borderpost/angular';

@Directive({ selector: 'floor-plan, [floor-plan]' })
export class FloorPlanPart implements OnInit {
  private readonly element = injectElement();

  ngOnInit(): void {
    this.element.children().addClass('room');
  }
}
