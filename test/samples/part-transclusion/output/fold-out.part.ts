import { ChangeDetectionStrategy, Component, contentChildren } from '@angular/core';
import { BpContent, BpLegacyEvents, BpTransclude } from 'borderpost/angular';
import { InfoCardPart } from './info-card.part';

@Component({
  selector: 'fold-out',
  imports: [BpTransclude, InfoCardPart],
  templateUrl: './fold-out.part.html',
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class FoldOutPart {
  protected readonly content = contentChildren(BpContent);
  isOpen?: boolean;
}
