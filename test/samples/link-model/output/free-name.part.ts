import { Directive, inject } from '@angular/core';
import type { OnInit } from '@angular/core';
import { injectModel } from 'borderpost/angular';
import { HTTP, Q } from '../legacy-services';

@Directive({ selector: 'free-name, [free-name]' })
export class FreeNamePart implements OnInit {
  private readonly model = injectModel();
  private readonly http = inject(HTTP);
  private readonly q = inject(Q);

  ngOnInit(): void {
    this.model.$asyncValidators.free = (name: any) => {
      return this.http.get('/api/names').then((response: any) => {
        return response.data.indexOf(name) < 0 || this.q.reject();
      });
    };
  }
}
