import type {
  IHttpInterceptor,
  IHttpProvider,
  IHttpResponse,
  IHttpService,
  IQService,
  IRequestConfig,
  auto,
} from 'angular';
import { andThen } from '../permits/maybe-async.js';
import type { PluginHost } from '../router/plugin.js';
import { BACKEND_TIMEOUT_MS } from '../session/backend.js';
import type { Session, Ticket } from '../session/session.js';
import { httpWithoutInterceptors } from './internals.js';

/** Marks the backend's own requests between `$http()` and the interceptor. It is never sent. */
export const OWN_REQUEST = 'Borderpost-Own';

type SessionHttp = Pick<PluginHost, 'request' | 'outsideSession' | 'inBackend'>;

export function createSessionHttp($injector: auto.IInjectorService): SessionHttp {
  const $http = (): IHttpService => $injector.get('$http');
  let inBackend = false;
  return {
    get inBackend() {
      return inBackend;
    },
    request: (method, url, data, headers) =>
      $http()({ method, url, data, headers, timeout: BACKEND_TIMEOUT_MS }).then(
        (response) => response.data || undefined,
      ),
    // Interceptors run in a later turn, but default headers are read at the call.
    outsideSession(call) {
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
    const tickets = new WeakMap<IRequestConfig, Ticket>();
    /** A replay must not pass the app's interceptors a second time: they would prefix or unwrap twice. */
    let plainHttp: IHttpService | undefined;

    function recover(
      response: IHttpResponse<unknown>,
      ticket: Ticket | undefined,
      wasReplay: boolean,
    ): PromiseLike<unknown> {
      if (!ticket || response.status !== 401) return $q.reject(response);
      const { config } = response;
      return session()
        .recover(config.url, ticket, wasReplay)
        .then((fresh) =>
          fresh
            ? (plainHttp ??= httpWithoutInterceptors($httpProvider, $injector))({
                ...config,
                headers: { ...config.headers, ...fresh.headers },
              }).catch((second: IHttpResponse<unknown>) => recover(second, fresh, true))
            : $q.reject(response),
        );
    }

    return {
      request(config) {
        const headers = (config.headers ??= {});
        const { header, ticketFor } = session();
        const own = headers[OWN_REQUEST];
        delete headers[OWN_REQUEST];
        // A request that brings its own credentials is the app's business, and so is its 401.
        if (own || Object.keys(headers).some((name) => name.toLowerCase() === header.toLowerCase())) return config;
        return andThen(ticketFor(String(config.url)), (ticket) => {
          if (!ticket) return config;
          tickets.set(config, ticket);
          Object.assign(headers, ticket.headers);
          return config;
        }) as IRequestConfig;
      },
      responseError: (response?: IHttpResponse<unknown>) =>
        recover(response as IHttpResponse<unknown>, response && tickets.get(response.config), false) as never,
    };
  }

  // Ours must be last, to judge the URL after the app's interceptors have rewritten it. `$http` gets its backend after
  // all config blocks have run and before it reads the list.
  $provide.decorator('$httpBackend', [
    '$delegate',
    ($delegate: unknown) => (interceptors.push(['$injector', '$q', createInterceptor]), $delegate),
  ]);
}
