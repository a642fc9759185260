import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';
import { BpPopover } from 'borderpost/bootstrap';

@Component({
  selector: 'app-bootstrap-popover-screen',
  imports: [BpPopover, BpText],
  templateUrl: './bootstrap-popover.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BootstrapPopoverScreen {
  title = 'Emma';
  note = '<i>Due</i> today';
  isOpen: any;
}
