import { Injectable, inject } from '@angular/core';
import { BP_MODAL } from 'borderpost/bootstrap';
import { ConfirmationWordsService } from './confirmation-words.service';

@Injectable({ providedIn: 'root' })
export class ConfirmationsService {
  private readonly uibModal = inject(BP_MODAL);

  ask(question: any) {
    return this.uibModal.open({
      loadComponent: () => import('./confirm-return.dialog'),
      size: 'sm',
      resolve: {
        text: (words = inject(ConfirmationWordsService)) => {
          return words.polite(question);
        },
      },
    }).result;
  }
}
