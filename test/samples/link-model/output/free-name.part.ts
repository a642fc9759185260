import { Directive, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { BP_HTTP, BP_Q, injectModel } from 'borderpost/angular';

@Directive({ selector: 'free-name, [free-name]' })
export class FreeNamePart implements OnInit {
  private readonly model = injectModel();
  private readonly http = inject(BP_HTTP);
  private readonly q = inject(BP_Q);

  ngOnInit(): void {
    this.model.$asyncValidators.free = (name: any) => {
      return this.http.get('/api/names').then((response) => {
        return response.data.indexOf(name) < 0 || this.q.reject();
      });
    };
  }
}
