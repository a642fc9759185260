import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpForm, BpLegacyEvents, BpModel, BpText } from 'borderpost/angular';
import { AmountStepperPart } from './amount-stepper.part';
import { FlipSwitchPart } from './flip-switch.part';
import { StarRatingPart } from './star-rating.part';

@Component({
  selector: 'app-link-custom-control-screen',
  imports: [AmountStepperPart, BpForm, BpModel, BpText, FlipSwitchPart, StarRatingPart],
  templateUrl: './link-custom-control.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LinkCustomControlScreen {
  review: any = { isPublic: true, changes: 0 };
  form?: { stars?: { $valid?: unknown }; $dirty?: unknown };
}
