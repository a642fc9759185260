import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';

@Component({
  selector: 'ui-sref-book-screen',
  imports: [BpText],
  templateUrl: './ui-sref-book.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UiSrefBookScreen implements OnInit {
  readonly stateParams = input.required<any>({ alias: '$stateParams' });

  id: any;

  ngOnInit(): void {
    this.id = this.stateParams().id;
  }
}
