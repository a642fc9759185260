import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText, injectInherited, injectScope } from 'borderpost/angular';

function OldTally(this: any, $scope: { unit?: string }, start: unknown) {
  this.tally = start;
  $scope.unit = 'marks';
}

OldTally.prototype.bump = function () {
  this.tally++;
};

@Component({
  selector: 'app-old-screen',
  imports: [BpText],
  templateUrl: './old.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OldScreen implements OnInit {
  private readonly baseArguments: any = [injectScope(), injectScope()['$resolve'].start];
  protected readonly inherited = injectInherited(this, { as: 'old' });

  tally: unknown = Reflect.get(this, 'tally');
  bump: ((...values: unknown[]) => unknown) | undefined = Reflect.get(this, 'bump');

  ngOnInit(): void {
    OldTally.apply(this, this.baseArguments);
  }

  show() {
    return 'at ' + this.tally;
  }
}

Object.setPrototypeOf(OldScreen.prototype, OldTally.prototype);
