import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, BpModel, BpText, plus } from 'borderpost/angular';
import { CloseFlagPart } from './close-flag.part';
import { GreetWithPart } from './greet-with.part';
import { GuardedClickPart } from './guarded-click.part';
import { MarkWhenPart } from './mark-when.part';
import { OnEnterKeyPart } from './on-enter-key.part';
import { QuietDblclickPart } from './quiet-dblclick.part';
import { QuietMousedownPart } from './quiet-mousedown.part';
import { RightClickPart } from './right-click.part';

@Component({
  selector: 'app-link-attributes-screen',
  imports: [
    BpModel,
    BpText,
    CloseFlagPart,
    GreetWithPart,
    GuardedClickPart,
    MarkWhenPart,
    OnEnterKeyPart,
    RightClickPart,
    QuietMousedownPart,
    QuietDblclickPart,
  ],
  templateUrl: './link-attributes.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LinkAttributesScreen {
  protected readonly plus = plus;
  name: any = 'Ada';
  heard: unknown[] = [];
  isOpen = true;

  hear(what: any) {
    this.heard.push(what);
  }

  allows(count: any): any {
    return count % 2 === 0;
  }
}
