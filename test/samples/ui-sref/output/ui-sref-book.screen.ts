import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: 'app-ui-sref-book-screen',
  imports: [BpText],
  templateUrl: './ui-sref-book.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UiSrefBookScreen implements OnInit {
  // eslint-disable-next-line @angular-eslint/no-input-rename -- Its users know it by this name.
  readonly stateParams = input.required<{ id?: unknown }>({ alias: '$stateParams' });

  id: unknown;

  ngOnInit(): void {
    this.id = this.stateParams().id;
  }
}
