// What lies between the interceptors and the wire: the cache, the XSRF token and the time limit.
import { HttpClient, HttpErrorResponse, HttpResponse } from '@angular/common/http';
import type { HttpContext } from '@angular/common/http';
import { DestroyRef, inject } from '@angular/core';
import { isThenable } from '../../../common/maybe-async.js';
import { Handlers } from '../../events/handlers.js';
import { ROOT_SCOPE } from '../../place/root-scope.js';
import { BP_CACHE_FACTORY } from '../cache.js';
import { readCookies } from '../cookies.js';
import type { BpPromise } from '../promise-types.js';
import { BP_Q } from '../q.js';
import { headerReader } from './headers.js';
import type { BpResponse, HttpSettings, ParamSerializer, Reply, RequestConfig, SentConfig } from './types.js';
import { noReply, progressCallOf, replyOf, requestOf } from './wire.js';

export const isSuccess = (status: number): boolean => status >= 200 && status < 300;

const originOf = (url: string): string | undefined => {
  if (!URL.canParse(url, document.baseURI)) return undefined;
  const { protocol, host } = new URL(url, document.baseURI);
  return `${protocol}//${host}`;
};

export class Exchanges {
  readonly pending: RequestConfig[] = [];

  private readonly client = inject(HttpClient);
  private readonly q = inject(BP_Q);
  private readonly root = inject(ROOT_SCOPE);
  private readonly handlers = inject(Handlers);
  private readonly ownCache = inject(BP_CACHE_FACTORY)('$http');
  private readonly stops = new Set<() => void>();

  constructor(private readonly settings: HttpSettings) {
    inject(DestroyRef).onDestroy(() => this.stops.forEach((stop) => stop()));
  }

  start(config: SentConfig, data: unknown, context: HttpContext): BpPromise<BpResponse> {
    const { promise, resolve, reject } = this.q.defer<BpResponse>();
    const query = (config.paramSerializer as ParamSerializer)(config.params);
    const path = String(config.url);
    const url = query ? path + (path.includes('?') ? '&' : '?') + query : path;
    const answer = ([status, body, headers, statusText, xhrStatus]: Reply): void =>
      (isSuccess(status) ? resolve : reject)({
        data: body,
        status,
        headers: headerReader(headers),
        config,
        statusText,
        xhrStatus,
      });
    const share = (first: BpResponse): void =>
      answer([first.status, first.data, first.headers(), first.statusText, first.xhrStatus]);
    const end = (): void =>
      void (this.pending.includes(config) && this.pending.splice(this.pending.indexOf(config), 1));
    this.pending.push(config);
    promise.then(end, end);

    const cache = this.cacheFor(config);
    const kept: unknown = cache?.get(url);
    if (isThenable(kept)) (kept as PromiseLike<BpResponse>).then(share, share);
    else if (kept !== undefined) answer(Array.isArray(kept) ? (kept as Reply) : [200, kept, {}, 'OK', 'complete']);
    else {
      cache?.put(url, promise);
      this.addXsrfToken(config);
      this.send(config, requestOf(config, url, data, context), (reply) => {
        if (isSuccess(reply[0])) cache?.put(url, reply);
        else cache?.remove(url);
        this.apply(() => answer(reply));
      });
    }
    return promise;
  }

  private cacheFor({ cache, method }: RequestConfig): Exclude<RequestConfig['cache'], boolean> {
    const usual = this.settings.defaults.cache;
    if (method !== 'GET' || cache === false || !(cache || usual)) return undefined;
    return (
      ([cache, usual].find((one) => typeof one === 'object' && one) as undefined | typeof this.ownCache) ??
      this.ownCache
    );
  }

  private addXsrfToken({ url, headers, xsrfCookieName, xsrfHeaderName }: RequestConfig): void {
    const { defaults, xsrfTrustedOrigins, xsrfWhitelistedOrigins } = this.settings;
    const origin = originOf(String(url));
    if (!origin || ![location.href, ...xsrfTrustedOrigins, ...xsrfWhitelistedOrigins].map(originOf).includes(origin))
      return;
    const token = readCookies().get(xsrfCookieName || `${defaults.xsrfCookieName}`);
    if (token) headers[xsrfHeaderName || `${defaults.xsrfHeaderName}`] = token;
  }

  private send(config: RequestConfig, request: ReturnType<typeof requestOf>, done: (reply: Reply) => void): void {
    const { timeout } = config;
    const stop = (): void => (this.stops.delete(stop), clearTimeout(timer), abort());
    const finish = (reply: Reply): void => void (this.stops.has(stop) && (stop(), done(reply)));
    const timer = Number(timeout) > 0 ? setTimeout(() => finish(noReply('timeout')), Number(timeout)) : undefined;
    // An interceptor may answer before `subscribe` has returned.
    let abort = (): void => undefined;
    this.stops.add(stop);
    const subscription = this.client.request(request).subscribe({
      next: (event) => {
        const tell = progressCallOf(event, config);
        if (tell) this.apply(tell);
        else if (event instanceof HttpResponse) finish(replyOf(event, config));
      },
      error: (error: unknown) => {
        const isAnswer = error instanceof HttpErrorResponse;
        finish(isAnswer ? replyOf(error, config) : noReply('error'));
        if (!isAnswer) throw error;
      },
    });
    abort = () => subscription.unsubscribe();
    if (isThenable(timeout)) timeout.then(() => finish(noReply('$$timeoutId' in timeout ? 'timeout' : 'abort')));
  }

  private apply(task: () => void): void {
    if (this.settings.useApplyAsync()) this.root.$applyAsync(task);
    else this.handlers.apply(task);
  }
}
