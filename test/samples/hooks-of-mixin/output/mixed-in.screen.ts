import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { OnDestroy, OnInit } from '@angular/core';
import { BP_STATE, BpLegacyEvents, BpText } from 'borderpost/angular';
import { LOG } from '../legacy-services';

interface Log {
  lines: { includes: (...values: unknown[]) => unknown };
  add: (...values: unknown[]) => unknown;
}

function Mixin(this: any, log: Log) {
  this.$onInit = function () {
    this.gone = log.lines.includes('mixin gone');
  };
  this.$onDestroy = () => {
    log.add('mixin gone');
  };
}

@Component({
  selector: 'mixed-in',
  imports: [BpText],
  templateUrl: './mixed-in.screen.html',
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MixedInScreen implements OnInit, OnDestroy {
  private readonly log = inject(LOG);
  private readonly state = inject(BP_STATE);

  again?: (...values: unknown[]) => unknown;
  $onInit?: (...values: unknown[]) => unknown;
  $onDestroy?: (...values: unknown[]) => unknown;
  gone: unknown;

  constructor() {
    Mixin.call(this, this.log);
    this.again = () => this.state.reload();
  }

  ngOnInit(): void {
    this.$onInit?.();
  }

  ngOnDestroy(): void {
    this.$onDestroy?.();
  }
}
