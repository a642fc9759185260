import { HttpContextToken, HttpErrorResponse, HttpEventType } from '@angular/common/http';
import type { HttpEvent, HttpInterceptorFn } from '@angular/common/http';
import { inject } from '@angular/core';
import { catchError, from, of, switchMap, tap, throwError } from 'rxjs';
import type { Observable } from 'rxjs';
import { isThenable } from '../common/maybe-async.js';
import type { Ticket } from '../session/tickets.js';
import { CORE } from './legacy.js';

/** Marks a request whose 401 means something else, such as a wrong old password. It still carries the token. */
export const BP_IGNORE_401: HttpContextToken<boolean> = /* @__PURE__ */ new HttpContextToken(() => false);

interface Sender {
  isBackend?: boolean;
  /** It keeps who first made the request, so that a retry does not go with the next person's token. */
  config: Record<string, unknown>;
}

/** Set by the stand-in for `$http`. */
export const SENDER = /* @__PURE__ */ new HttpContextToken<Sender | undefined>(() => undefined);

/** Gives `HttpClient` the session's token, renewal and replay. List it last, so that it sees the final URL. */
export const bpSessionInterceptor: HttpInterceptorFn = (request, next) => {
  const { gate, host } = inject(CORE);
  const { session } = gate;

  function recover(error: { status?: number } | undefined, ticket: Ticket): Observable<HttpEvent<unknown>> {
    if (error?.status !== 401 || request.context.get(BP_IGNORE_401)) return throwError(() => error);
    return from(session.recover(ticket)).pipe(
      switchMap((outcome) =>
        typeof outcome === 'object'
          ? send(outcome)
          : throwError(() => (outcome ? new HttpErrorResponse({ status: outcome, url: request.url }) : error)),
      ),
    );
  }

  const send = (ticket: Ticket | undefined): Observable<HttpEvent<unknown>> =>
    ticket
      ? next(request.clone({ setHeaders: ticket.headers })).pipe(
          catchError((error: { status?: number } | undefined) => recover(error, ticket)),
        )
      : next(request);

  const sender: Sender = request.context.get(SENDER) ?? { config: {} };
  const person = (sender.config['bpPerson'] ??= session.person) as string | undefined;
  const answered = session.trackAnswer();
  // A request that brings its own credentials is the app's business, and so is its 401.
  const isOwn = host.inBackend || sender.isBackend || request.headers.has(session.header);
  const ticket = isOwn ? undefined : session.ticketFor(request.url, request.method, person);
  return (isThenable(ticket) ? from(ticket) : of(ticket)).pipe(
    switchMap(send),
    tap(({ type }) => type === HttpEventType.Response && answered()),
  );
};
