import { EnvironmentInjector, InjectionToken, inject, runInInjectionContext } from '@angular/core';
import type { ProviderToken } from '@angular/core';
import { misuse } from '../../../common/misuse.js';
import { factoryOf, isTrusted } from '../../internals.js';
import { isBefore } from '../../template/angularjs.js';
import { builtIn } from '../built-in.js';
import type { BpPromise } from '../promise-types.js';
import { BP_Q } from '../q.js';
import { defaultHttpSettings } from './defaults.js';
import { Exchanges, isSuccess } from './exchange.js';
import { headerReader, headersFor, namesOfHeader } from './headers.js';
import { serializeLikeJquery, serializeParams } from './params.js';
import { injectSessionMarks } from './session-marks.js';
import type {
  BpHttp,
  BpResponse,
  HeaderReader,
  HttpPromise,
  HttpSettings,
  Interceptor,
  ParamSerializer,
  RequestConfig,
  RequestOptions,
  SentConfig,
} from './types.js';

const transformed = (
  data: unknown,
  steps: RequestOptions['transformRequest'],
  headers: HeaderReader,
  status?: number,
): unknown => [steps || []].flat().reduce((value, step) => step(value, headers, status as number), data);

function serializerOf(given: RequestOptions['paramSerializer']): ParamSerializer {
  if (typeof given === 'function') return given;
  if (given === '$httpParamSerializer') return serializeParams;
  if (given === '$httpParamSerializerJQLike') return serializeLikeJquery;
  throw misuse(
    `serialize params with '${given}'`,
    'without AngularJS that name means nothing',
    'Give the function itself',
  );
}

function interceptorOf(entry: HttpSettings['interceptors'][number]): Interceptor {
  if (entry instanceof InjectionToken || factoryOf(entry)) return inject(entry as ProviderToken<Interceptor>);
  if (typeof entry === 'function') return (entry as () => Interceptor)();
  throw misuse(
    `use the interceptor '${entry}'`,
    'without AngularJS a name means nothing',
    'Give its class or its token',
  );
}

/** Adds `success` and `error`, which AngularJS 1.6 dropped. */
function withListeners(promise: BpPromise<BpResponse>): BpPromise<BpResponse> {
  const spread = (listener: Parameters<HttpPromise['error']>[0]) => (response: BpResponse) =>
    void listener(response.data, response.status, response.headers, response.config);
  return Object.assign(promise, {
    success: (listener) => (promise.then(spread(listener)), promise as HttpPromise),
    error: (listener) => (promise.catch(spread(listener)), promise as HttpPromise),
  } satisfies Partial<HttpPromise>);
}

function injectHttp(settings: HttpSettings): BpHttp {
  const { defaults } = settings;
  const q = inject(BP_Q);
  const injector = inject(EnvironmentInjector);
  const markForSession = injectSessionMarks();
  const exchanges = new Exchanges(settings);
  // Made for the first request, so that an interceptor may inject what needs `$http`.
  let interceptors: Interceptor[] | undefined;
  defaults.paramSerializer = serializerOf(defaults.paramSerializer);

  function complete(given: RequestConfig): SentConfig {
    if (typeof given?.url !== 'string' && !isTrusted(given?.url))
      throw misuse('send a request', `its url is ${given?.url}`, 'Give an object whose url is a string');
    const { transformRequest, transformResponse, paramSerializer } = defaults;
    const headers = headersFor(given, defaults.headers);
    const config = { method: 'get', transformRequest, transformResponse, paramSerializer, ...given, headers };
    config.method = config.method?.toUpperCase();
    config.paramSerializer = serializerOf(config.paramSerializer);
    return config;
  }

  function http(given: RequestConfig): BpPromise<BpResponse> {
    const contextOf = markForSession();
    function send(config: SentConfig): BpPromise<BpResponse> {
      const { headers } = config;
      const data = transformed(config.data, config.transformRequest, headerReader(headers));
      if (data === undefined)
        for (const name of namesOfHeader(headers, 'Content-Type')) Reflect.deleteProperty(headers, name);
      if (config.withCredentials === undefined && defaults.withCredentials !== undefined)
        config.withCredentials = defaults.withCredentials;
      const read = (raw: BpResponse): BpResponse | BpPromise<never> => {
        const response = { ...raw, data: transformed(raw.data, config.transformResponse, raw.headers, raw.status) };
        return isSuccess(raw.status) ? response : q.reject(response);
      };
      return exchanges.start(config, data, contextOf(config)).then(read, read);
    }

    const start: BpPromise = q.resolve(complete(given));
    interceptors ??= runInInjectionContext(injector, () => settings.interceptors.map(interceptorOf));
    const sent: BpPromise = interceptors
      .reduce((before, one) => before.then(one.request, one.requestError), start)
      .then(send);
    const answered = interceptors.reduceRight((before, one) => before.then(one.response, one.responseError), sent);
    // AngularJS counts its open requests there, which puts the caller's callbacks some turns later.
    return isBefore(6) ? withListeners(answered) : answered.finally(() => undefined);
  }

  const withoutBody = (method: string) => (url: string, options?: RequestOptions) => http({ ...options, method, url });
  const withBody = (method: string) => (url: string, data?: unknown, options?: RequestOptions) =>
    http({ ...options, method, url, data });
  return Object.assign(http, {
    defaults,
    pendingRequests: exchanges.pending,
    get: withoutBody('get'),
    delete: withoutBody('delete'),
    head: withoutBody('head'),
    post: withBody('post'),
    put: withBody('put'),
    patch: withBody('patch'),
  }) as BpHttp;
}

/** `$http`. Without AngularJS it sends through `HttpClient`, after the interceptors of its own settings. */
export const BP_HTTP: InjectionToken<BpHttp> = /* @__PURE__ */ builtIn('$http', injectHttp, defaultHttpSettings);
