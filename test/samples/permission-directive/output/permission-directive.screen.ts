import { ChangeDetectionStrategy, Component } from '@angular/core';
import { BpLegacyEvents, BpPermission } from 'borderpost/angular';

@Component({
  selector: 'app-permission-directive-screen',
  imports: [BpPermission],
  templateUrl: './permission-directive.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PermissionDirectiveScreen {
  needed: any = ['lend'];
}
