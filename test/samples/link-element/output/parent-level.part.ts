import { Directive, input, model } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectChanges, injectElement } from 'borderpost/angular';

@Directive({ selector: 'parent-level, [parent-level]' })
export class ParentLevelPart implements OnInit {
  readonly parentLastLevel = model<any>();
  readonly parentPage = input<any>();

  private readonly element = injectElement();
  private readonly changes = injectChanges();

  ngOnInit(): void {
    this.element.on('click', () => {
      this.parentLastLevel.set(this.parentPage().level);
      this.changes.apply();
    });
  }
}
