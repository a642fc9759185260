import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, BpPlain, BpStyle, BpText } from 'borderpost/angular';

@Component({
  selector: 'app-plain-markup-screen',
  imports: [BpPlain, BpStyle, BpText],
  templateUrl: './plain-markup.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PlainMarkupScreen {
  shelf: { id?: number; colour?: string } | undefined = { id: 7, colour: 'teal' };
}
