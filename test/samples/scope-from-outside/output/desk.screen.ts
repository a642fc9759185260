import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText, injectScope } from 'borderpost/angular';

@Component({
  selector: 'desk-screen',
  imports: [BpText],
  templateUrl: './desk.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DeskScreen implements OnInit {
  private readonly scope = injectScope(this, { as: 'desk', share: ['deskName'], requiredAs: 'ngController' });

  bells = 0;
  deskName = 'Returns';

  ngOnInit(): void {
    this.scope.$emit('deskOpened');
  }
}
