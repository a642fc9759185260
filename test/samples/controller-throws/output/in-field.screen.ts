import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: 'app-in-field-screen',
  imports: [BpText],
  templateUrl: './in-field.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class InFieldScreen {
  total: unknown = JSON.parse('{').total;
}
