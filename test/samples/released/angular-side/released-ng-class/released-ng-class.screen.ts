import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpClasses, BpStyles, plus } from 'borderpost/angular';

@Component({
  selector: 'released-ng-class-screen',
  imports: [BpClasses, BpStyles],
  templateUrl: './released-ng-class.screen.html',
  host: { '[style.display]': '"contents"' },
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReleasedNgClassScreen {
  protected readonly plus = plus;
  isLate = false;
  tone = 'calm';
  width = 10;
  frame: any = { color: 'blue' };

  worsen() {
    this.isLate = true;
    this.tone = 'loud bold';
    this.width = 80;
    this.frame = { 'font-weight': 'bold' };
  }
}
