import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText, injectScope } from 'borderpost/angular';

@Component({
  selector: 'controller-deletes-name-screen',
  imports: [BpText],
  templateUrl: './controller-deletes-name.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerDeletesNameScreen implements OnInit {
  protected readonly scope = injectScope();

  ngOnInit(): void {
    this.scope.shelfColour = 'green';
  }

  reset() {
    delete this.scope.shelfColour;
  }
}
