import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, BpSref } from 'borderpost/angular';

@Component({
  selector: 'app-dialog-on-enter-screen',
  imports: [BpSref],
  templateUrl: './dialog-on-enter.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialogOnEnterScreen {}
