import { Injectable, inject } from '@angular/core';
import { BP_HTTP } from 'borderpost/angular';

@Injectable({ providedIn: 'root' })
export class CatalogueService {
  private readonly http = inject(BP_HTTP);

  private loading: any;

  load() {
    this.loading =
      this.loading ||
      this.http.get('/api/names').then((response) => {
        return response.data;
      });
    return this.loading;
  }

  get isAsked() {
    return !!this.loading;
  }
}
