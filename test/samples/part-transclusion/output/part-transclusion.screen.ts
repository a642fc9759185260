import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpContent, BpInit, BpLegacyEvents, BpPlain, BpText, injectInherited } from 'borderpost/angular';
import { FoldOutPart } from './fold-out.part';
import { InfoCardPart } from './info-card.part';

@Component({
  selector: 'app-part-transclusion-screen',
  imports: [BpContent, BpInit, BpPlain, BpText, FoldOutPart, InfoCardPart],
  templateUrl: './part-transclusion.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PartTransclusionScreen {
  protected readonly inherited = injectInherited();

  name = 'outer';
  made: any = { count: 0 };
}
