import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpInit, BpLegacyEvents, BpModel, BpText, injectInherited, plus } from 'borderpost/angular';

@Component({
  selector: 'ng-include-choice-screen',
  imports: [BpInit, BpModel, BpText],
  templateUrl: './ng-include-choice.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgIncludeChoiceScreen {
  protected readonly inherited = injectInherited();

  protected readonly plus = plus;
  tab: any = 'loans';
  loads: any = 0;
  helpUrl: any;
  isEditing: any;
  nick: any;

  help() {
    this.helpUrl = this.helpUrl ? null : 'ng-include-choice/help.html';
  }
}
