import type { HttpEvent, HttpInterceptorFn } from '@angular/common/http';
import { inject } from '@angular/core';
import { catchError, from, of, switchMap, throwError } from 'rxjs';
import type { Observable } from 'rxjs';
import { isThenable } from '../permits/maybe-async.js';
import type { Ticket } from '../session/session.js';
import { CORE } from './legacy.js';

/** Gives `HttpClient` the session's token, renewal and replay. List it last, so that it sees the final URL. */
export const bpSessionInterceptor: HttpInterceptorFn = (request, next) => {
  const { gate, host } = inject(CORE);
  const { session } = gate;
  // A request that brings its own credentials is the app's business, and so is its 401.
  if (host.inBackend || request.headers.has(session.header)) return next(request);

  const send = (ticket: Ticket | undefined, isReplay: boolean): Observable<HttpEvent<unknown>> =>
    ticket
      ? next(request.clone({ setHeaders: ticket.headers })).pipe(
          catchError((error: { status?: number } | undefined) =>
            error?.status === 401
              ? from(session.recover(request.url, ticket, isReplay)).pipe(
                  switchMap((fresh) => (fresh ? send(fresh, true) : throwError(() => error))),
                )
              : throwError(() => error),
          ),
        )
      : next(request);

  const ticket = session.ticketFor(request.url);
  const source = isThenable(ticket) ? from(ticket as PromiseLike<Ticket | undefined>) : of(ticket);
  return source.pipe(switchMap((first) => send(first, false)));
};
