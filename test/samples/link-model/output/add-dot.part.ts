import { Directive } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectModel } from 'borderpost/angular';

@Directive({ selector: 'add-dot, [add-dot]' })
export class AddDotPart implements OnInit {
  private readonly model = injectModel();

  ngOnInit(): void {
    this.model.$parsers.push((text: any) => text + '.');
  }
}
