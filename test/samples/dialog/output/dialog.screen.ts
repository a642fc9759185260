import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BP_HTTP, BpLegacyEvents, BpText, copy } from 'borderpost/angular';
import { BP_MODAL } from 'borderpost/bootstrap';
import { RenameShelfDialog } from './rename-shelf.dialog';

@Component({
  selector: 'app-dialog-screen',
  imports: [BpText],
  templateUrl: './dialog.screen.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialogScreen {
  private readonly uibModal = inject(BP_MODAL);

  shelf: { name?: string } | undefined = { name: 'Poetry' };
  log: unknown[] = [];

  rename() {
    const modal: any = this.uibModal.open({
      component: RenameShelfDialog,
      size: 'lg',
      windowClass: 'shelf wide',
      windowTopClass: 'on-top',
      ariaLabelledBy: 'rename-title',
      resolve: {
        // The dialog edits a copy.
        shelf: () => {
          return copy(this.shelf);
        },
        names: ($http = inject(BP_HTTP)) => {
          return $http.get('/api/names').then((response) => {
            return response.data;
          });
        },
      },
    });
    ['opened', 'rendered', 'closed'].forEach((name) => {
      modal[name].then(() => {
        this.log.push(name);
      });
    });
    modal.result.then(
      (shelf: { name?: string } | undefined) => {
        this.shelf = shelf;
      },
      (reason: unknown) => {
        this.log.push(reason);
      },
    );
  }
}
