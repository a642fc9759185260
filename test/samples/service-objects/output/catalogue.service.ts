import { Injectable, inject } from '@angular/core';
import { HTTP } from '../legacy-services';

@Injectable({ providedIn: 'root' })
export class CatalogueService {
  private readonly http = inject(HTTP);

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
