import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpItems, BpLegacyEvents, BpText } from 'borderpost/angular';
import { BpTooltip } from 'borderpost/bootstrap';

@Component({
  selector: 'app-bootstrap-tooltip-screen',
  imports: [BpItems, BpText, BpTooltip],
  templateUrl: './bootstrap-tooltip.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BootstrapTooltipScreen {
  title = '<b>Emma</b> {{ 1 + 1 }}';
  note = '<i>Due</i> <img src="data:," onerror="fail()">';
  rows = ['one', 'two'];
  isDone: any;
  nothing: unknown;
}
