import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpText, injectOutlet } from 'borderpost/angular';

@Component({
  selector: 'app-controller-element-screen',
  imports: [BpText],
  templateUrl: './controller-element.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllerElementScreen implements OnInit {
  private readonly element = injectOutlet();

  fields: unknown;
  isSuggested: unknown;

  ngOnInit(): void {
    this.fields = this.element.find('input').length;
  }

  suggest() {
    this.element.addClass('suggested').find('input').attr('placeholder', 'A title');
    this.isSuggested = this.element.hasClass('suggested') && this.element[0].matches('ui-view, [ui-view]');
  }
}
