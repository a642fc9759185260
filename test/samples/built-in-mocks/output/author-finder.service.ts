import { Injectable, inject } from '@angular/core';
import { BP_LOG, BP_Q, BP_TIMEOUT } from 'borderpost/angular';
import { AUTHOR } from './author.token';

@Injectable({ providedIn: 'root' })
export class AuthorFinderService {
  private readonly log = inject(BP_LOG);
  private readonly q = inject(BP_Q);
  private readonly timeout = inject(BP_TIMEOUT);
  private readonly author = inject(AUTHOR);

  status = 'idle';
  private pause: any;

  // Only the last of several quick searches is sent.
  search = (words: any) => {
    this.timeout.cancel(this.pause);
    this.pause = this.timeout(100);
    return this.pause
      .then(() => {
        return this.author.query({ words: words }).$promise;
      })
      .then((authors: any) => {
        this.status = authors.length + ' found';
      })
      .catch((reason: any) => {
        if (reason === 'canceled') return;
        this.log.warn('The search failed');
        return this.q.reject(reason.status);
      });
  };
}
