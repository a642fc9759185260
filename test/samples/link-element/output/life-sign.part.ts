import { DestroyRef, Directive, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectAttrs, injectElement, injectEvents } from 'borderpost/angular';
import { LOG } from '../legacy-services';

@Directive({ selector: 'life-sign, [life-sign]' })
export class LifeSignPart implements OnInit {
  private readonly element = injectElement();
  private readonly attrs = injectAttrs();
  private readonly log = inject(LOG);
  private readonly events = injectEvents();
  private readonly destroyRef = inject(DestroyRef);

  ngOnInit(): void {
    this.element.append('<small>alive</small>');
    this.events.on(this.attrs.lifeSign, (event, times) => {
      this.log.add(event.name + ' ' + times);
    });
    this.destroyRef.onDestroy(() => {
      this.log.add('scope ended');
    });
    this.element.on('$destroy', () => {
      this.log.add('element ended');
    });
  }
}
