import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpPlain } from 'borderpost/angular';

@Component({
  selector: 'info-card',
  imports: [BpPlain],
  templateUrl: './info-card.part.html',
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class InfoCardPart {}
