import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, BpText, injectEvents, plus } from 'borderpost/angular';
import { BasketPart } from './basket.part';
import { NotePart } from './note.part';

@Component({
  selector: 'app-ng-controller-screen',
  imports: [BasketPart, BpText, NotePart],
  templateUrl: './ng-controller.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgControllerScreen {
  private readonly events = injectEvents();

  protected readonly plus = plus;
  title = 'Desk';
  reader = 'Kim';
  books = ['Emma', 'Ulysses'];
  loans: unknown[] = [];

  close() {
    this.events.broadcast('closing');
  }
}
