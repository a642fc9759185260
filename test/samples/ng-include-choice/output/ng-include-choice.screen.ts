import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpInit, BpLegacyEvents, BpModel, BpText, injectInherited, plus } from 'borderpost/angular';

@Component({
  selector: 'app-ng-include-choice-screen',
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
  tab = 'loans';
  loads: any = 0;
  helpUrl?: string | null;
  isEditing?: boolean;
  nick: unknown;

  help() {
    this.helpUrl = this.helpUrl ? null : 'ng-include-choice/help.html';
  }
}
