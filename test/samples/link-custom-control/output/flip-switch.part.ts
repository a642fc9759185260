import { Directive } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectElement, injectModel } from 'borderpost/angular';

@Directive({ selector: 'flip-switch, [flip-switch]' })
export class FlipSwitchPart implements OnInit {
  private readonly element = injectElement();
  private readonly ngModel = injectModel();

  ngOnInit(): void {
    this.ngModel.$render = () => {
      this.element.text(this.ngModel.$viewValue ? 'On' : 'Off');
    };
    this.element.on('click', () => {
      this.ngModel.$setViewValue(!this.ngModel.$viewValue);
      this.ngModel.$render();
    });
  }
}
