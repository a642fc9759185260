import { Injectable } from '@angular/core';

@Injectable({ providedIn: 'root' })
export class TallyService {
  total = 0;

  count = () => {
    this.total++;
  };
}
