import { HttpContext } from '@angular/common/http';
import { inject } from '@angular/core';
import { BP_IGNORE_401, SENDER } from '../../http.js';
import { PLAIN_HOST } from '../../standalone.js';
import type { RequestConfig } from './types.js';

/**
 * Tells `bpSessionInterceptor` about a request. The first function is for the moment of the call, which says whether the
 * session's own backend asks. The second is for when the request leaves, some turns later.
 */
export function injectSessionMarks(): () => (config: RequestConfig) => HttpContext {
  const holder = inject(PLAIN_HOST);
  return () => {
    const isBackend = !!holder.host?.inBackend;
    return (config) => new HttpContext().set(BP_IGNORE_401, !!config['bpIgnore401']).set(SENDER, { isBackend, config });
  };
}
