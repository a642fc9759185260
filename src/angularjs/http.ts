import angular from 'angular';
import type {
  IHttpInterceptor,
  IHttpProvider,
  IHttpResponse,
  IHttpService,
  IQService,
  IRequestConfig,
  auto,
} from 'angular';
import { andThen, isThenable } from '../common/maybe-async.js';
import type { PluginHost } from '../router/plugin.js';
import { BACKEND_TIMEOUT_MS } from '../session/backend.js';
import type { Session } from '../session/session.js';
import type { Ticket } from '../session/tickets.js';
import { httpWithoutInterceptors } from './internals.js';

/** Marks the backend's own requests between `$http()` and the interceptor. It is never sent. */
export const OWN_REQUEST = 'Borderpost-Own';

type SessionHttp = Pick<PluginHost, 'request' | 'outsideSession' | 'inBackend' | 'awaitsServer'>;

interface SessionRequestConfig extends IRequestConfig {
  bpIgnore401?: boolean;
  /** Who first made the request, so that a retry does not go with the next person's token. */
  bpPerson?: string;
  /** Hears of a failure before the app's interceptors can change it. */
  bpOnFailure?(response: unknown): void;
}

type Sent = [config: SessionRequestConfig, answered: () => void, ticket?: Ticket];

export function createSessionHttp($injector: auto.IInjectorService): SessionHttp {
  const $http = (): IHttpService => $injector.get('$http');
  let inBackend = false;
  return {
    get inBackend() {
      return inBackend;
    },
    awaitsServer: () => $http().pendingRequests.some((config: SessionRequestConfig) => config.bpOnFailure),
    request: ({ method, url, body, headers, rawFailure, signal }) =>
      $injector.get('$q')((resolve, reject) => {
        const isForm = body instanceof URLSearchParams;
        $http()({
          method,
          url,
          data: isForm ? String(body) : body,
          headers: { ...headers, ...(isForm && { 'Content-Type': 'application/x-www-form-urlencoded' }) },
          timeout: signal
            ? $injector.get('$q')((stop) => ((signal.onabort = stop), setTimeout(stop, BACKEND_TIMEOUT_MS)))
            : BACKEND_TIMEOUT_MS,
          bpOnFailure: rawFailure ? reject : undefined,
        } as IRequestConfig)
          .then((response) => response.data || undefined)
          .then(resolve, reject);
      }),
    // Interceptors run in a later turn, but default headers are read at the call.
    outsideSession(call) {
      if (inBackend) return call();
      const common = (($http().defaults.headers ??= {}).common ??= {}) as Record<string, string>;
      common[OWN_REQUEST] = '1';
      inBackend = true;
      try {
        return call();
      } finally {
        delete common[OWN_REQUEST];
        inBackend = false;
      }
    },
  };
}

export function installInterceptor(
  $httpProvider: IHttpProvider,
  $provide: auto.IProvideService,
  session: () => Session,
): void {
  const { interceptors } = $httpProvider;

  function createInterceptor($injector: auto.IInjectorService, $q: IQService): IHttpInterceptor {
    /** What is sent is a copy. The app gets its own config back, so a retry of it is judged anew. */
    const sent = new WeakMap<IRequestConfig, Sent>();
    /** A replay must not pass the app's interceptors a second time: they would prefix or unwrap twice. */
    let plainHttp: IHttpService | undefined;

    /** The request's own `timeout` also holds while it waits for the session. */
    const inTime = <T>(config: IRequestConfig, waiting: PromiseLike<T>): PromiseLike<T> =>
      $q((resolve, reject) => {
        const { timeout } = config;
        const giveUp = (xhrStatus: string): void =>
          reject({ config, xhrStatus, status: -1, statusText: '', data: null, headers: () => null });
        if (isThenable(timeout)) timeout.then(() => giveUp('abort'), angular.noop);
        else if (timeout) setTimeout(giveUp, timeout, 'timeout');
        waiting.then(resolve);
      });

    function copyOf(request: Sent): IRequestConfig {
      const [config, , ticket] = request;
      const copy = { ...config, headers: { ...config.headers, ...ticket?.headers } };
      delete copy.headers[OWN_REQUEST];
      sent.set(copy, request);
      return copy;
    }

    function onResponse<T>(response: IHttpResponse<T>, request = sent.get(response.config)): IHttpResponse<T> {
      if (!request) return response;
      const [config, answered] = request;
      answered();
      return Object.assign(response, { config });
    }

    function onFailure(response: IHttpResponse<unknown>, request = sent.get(response?.config)): PromiseLike<unknown> {
      if (!request || !response?.config) return $q.reject(response);
      const [config, answered, ticket] = request;
      response.config = config;
      config.bpOnFailure?.(response);
      if (!ticket || response.status !== 401 || config.bpIgnore401) return $q.reject(response);
      return inTime(config, session().recover(ticket)).then((next) => {
        if (typeof next === 'object') return replay([config, answered, next]);
        return $q.reject(next ? { ...response, status: next, statusText: '', data: null } : response);
      });
    }

    const replay = (request: Sent): PromiseLike<unknown> =>
      (plainHttp ??= httpWithoutInterceptors($httpProvider, $injector))(copyOf(request)).then(
        (response) => onResponse(response, request),
        (response: IHttpResponse<unknown>) => onFailure(response, request),
      );

    return {
      request(config: SessionRequestConfig) {
        const { header, person, ticketFor, trackAnswer } = session();
        const answered = trackAnswer();
        config.bpPerson ??= person;
        const names = Object.keys(config.headers ?? {}).map((name) => name.toLowerCase());
        // A request that brings its own credentials is the app's business, and so is its 401.
        const isOwn = [OWN_REQUEST, header].some((name) => names.includes(name.toLowerCase()));
        const ticket = isOwn ? undefined : ticketFor(String(config.url), config.method, config.bpPerson);
        return andThen(isThenable(ticket) ? inTime(config, ticket) : ticket, (given) =>
          copyOf([config, answered, given]),
        ) as IRequestConfig;
      },
      response: onResponse,
      responseError: onFailure as never,
    };
  }

  // Ours must be last, to judge the URL after the app's interceptors have rewritten it. `$http` gets its backend after
  // all config blocks have run and before it reads the list.
  $provide.decorator('$httpBackend', [
    '$delegate',
    ($delegate: unknown) => (interceptors.push(['$injector', '$q', createInterceptor]), $delegate),
  ]);
}
