import { Injectable } from '@angular/core';

@Injectable({ providedIn: 'root' })
export class ConfirmationWordsService {
  polite(question: any) {
    return 'Please: ' + question;
  }
}
