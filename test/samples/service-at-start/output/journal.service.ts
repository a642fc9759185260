import { Injectable } from '@angular/core';

@Injectable({ providedIn: 'root' })
export class JournalService {
  private notes: any[] = [];

  note = (text: any) => {
    this.notes.push(text);
  };

  read = () => {
    return this.notes.join(', ');
  };
}
