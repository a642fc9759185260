import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText, injectInherited } from 'borderpost/angular';

@Component({
  selector: 'app-controller-deletes-name-screen',
  imports: [BpText],
  templateUrl: './controller-deletes-name.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerDeletesNameScreen implements OnInit {
  protected readonly inherited = injectInherited();

  ngOnInit(): void {
    this.inherited.shelfColour = 'green';
  }

  reset() {
    delete this.inherited.shelfColour;
  }
}
