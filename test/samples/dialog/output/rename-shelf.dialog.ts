import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BpLegacyEvents, BpModel, BpText, injectEvents, injectInherited, noop } from 'borderpost/angular';
import { BP_MODAL, BP_MODAL_INSTANCE } from 'borderpost/bootstrap';
import { ClearDialog } from './clear.dialog';

@Component({
  selector: 'app-rename-shelf-dialog',
  imports: [BpModel, BpText],
  templateUrl: './rename-shelf.dialog.html',
  host: { '[style.display]': '"contents"' },
  hostDirectives: [BpLegacyEvents],
  preserveWhitespaces: true,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RenameShelfDialog implements OnInit {
  // eslint-disable-next-line @angular-eslint/no-input-rename -- Its users know it by this name.
  readonly shelfInput = input.required<any>({ alias: 'shelf' });
  readonly names = input.required<any>();

  private readonly uibModal = inject(BP_MODAL);
  private readonly uibModalInstance = inject(BP_MODAL_INSTANCE);
  protected readonly inherited = injectInherited();
  private readonly events = injectEvents();

  shelf?: { name?: unknown };

  ngOnInit(): void {
    this.shelf = this.shelfInput();

    this.events.on('modal.closing', (event, result, isClosed) => {
      if (isClosed && !result.name) event.preventDefault();
    });
  }

  save() {
    this.uibModalInstance.close(this.shelf);
  }

  clear() {
    this.uibModal
      .open({
        component: ClearDialog,
        backdrop: 'static',
        keyboard: false,
        animation: false,
      })
      .result.then(() => {
        this.shelf!.name = '';
      }, noop);
  }
}
