import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, BpText } from 'borderpost/angular';
import { BpDropdown, BpDropdownMenu, BpDropdownToggle } from 'borderpost/bootstrap';

@Component({
  selector: 'app-bootstrap-dropdown-screen',
  imports: [BpDropdown, BpDropdownMenu, BpDropdownToggle, BpText],
  templateUrl: './bootstrap-dropdown.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BootstrapDropdownScreen {
  heard: unknown[] = [];
  isOpen: any;
  isLocked: any;
}
