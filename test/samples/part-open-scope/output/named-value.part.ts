import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { BpHold, BpText, BpTry, injectScope, providePlace } from 'borderpost/angular';

@Component({
  selector: 'named-value, [named-value]',
  imports: [BpHold, BpText, BpTry],
  templateUrl: './named-value.part.html',
  viewProviders: [providePlace()],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.Default,
})
export class NamedValuePart {
  @Input() wanted: unknown;

  private readonly scope = injectScope(this, { share: ['wanted', 'shown'] });

  shown() {
    return this.scope['$eval'](this.wanted);
  }
}
