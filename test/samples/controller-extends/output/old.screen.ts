import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

function OldTally(this: any, start: any) {
  this.tally = start;
}

OldTally.prototype.bump = function () {
  this.tally++;
};

@Component({
  selector: 'old-screen',
  imports: [BpText],
  templateUrl: './old.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OldScreen implements OnInit {
  declare tally: any;
  declare bump: any;

  ngOnInit(): void {
    OldTally.call(this, 10);
  }

  show(): any {
    return 'at ' + this.tally;
  }
}

Object.setPrototypeOf(OldScreen.prototype, OldTally.prototype);
