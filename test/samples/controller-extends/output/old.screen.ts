import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText, injectInherited, injectScope } from 'borderpost/angular';

function OldTally(this: any, $scope: any, start: any) {
  this.tally = start;
  $scope.unit = 'marks';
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
  private readonly baseArguments: any = [injectScope(), injectScope().$resolve.start];
  protected readonly inherited = injectInherited(this, { as: 'old' });

  tally: any = Reflect.get(this, 'tally');
  bump: any = Reflect.get(this, 'bump');

  ngOnInit(): void {
    OldTally.apply(this, this.baseArguments);
  }

  show(): any {
    return 'at ' + this.tally;
  }
}

Object.setPrototypeOf(OldScreen.prototype, OldTally.prototype);
