import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, BpPlain, BpStyle, BpText } from 'borderpost/angular';

@Component({
  selector: 'plain-markup-screen',
  imports: [BpPlain, BpStyle, BpText],
  templateUrl: './plain-markup.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PlainMarkupScreen {
  shelf: any = { id: 7, colour: 'teal' };
}
