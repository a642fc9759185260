import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BpLegacyEvents, injectInherited } from 'borderpost/angular';
import { BP_MODAL_STACK } from 'borderpost/bootstrap';

@Component({
  selector: 'app-clear-dialog',
  templateUrl: './clear.dialog.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ClearDialog {
  private readonly uibModalStack = inject(BP_MODAL_STACK);
  protected readonly inherited = injectInherited();

  abandon() {
    this.uibModalStack.dismissAll('abandoned');
  }
}
