import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText, injectEvents, injectScope } from 'borderpost/angular';

@Component({
  selector: 'app-desk-screen',
  imports: [BpText],
  templateUrl: './desk.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DeskScreen implements OnInit {
  private readonly events = injectEvents();

  bells = 0;
  deskName = 'Returns';

  constructor() {
    injectScope(this, { as: 'desk', share: ['deskName'], requiredAs: 'ngController' });
  }

  ngOnInit(): void {
    this.events.emit('deskOpened');
  }
}
