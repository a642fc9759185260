import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpClasses, BpLegacyEvents, BpStyles, plus } from 'borderpost/angular';

@Component({
  selector: 'app-ng-class-screen',
  imports: [BpClasses, BpStyles],
  templateUrl: './ng-class.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgClassScreen {
  protected readonly plus = plus;
  isLate = false;
  tone = 'calm';
  width = 10;
  frame: { color?: string; 'font-weight'?: string } = { color: 'blue' };

  worsen() {
    this.isLate = true;
    this.tone = 'loud bold';
    this.width = 80;
    this.frame = { 'font-weight': 'bold' };
  }
}
