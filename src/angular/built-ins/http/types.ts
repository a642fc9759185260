/* eslint-disable @typescript-eslint/no-explicit-any -- Bodies are untyped, unless the caller gives their type. */
import type { ProviderToken } from '@angular/core';
import type { Setting } from '../built-in.js';
import type { BpCache } from '../cache.js';
import type { BpPromise } from '../promise-types.js';

/** Gives one header or `null`, or with no name all of them, under names in lower case. */
export interface HeaderReader {
  (): Record<string, string>;
  /** Typed as in `@types/angular`, so that converted code keeps its declared types. */
  (name: string): string;
}

export type Transform = (data: any, headers: HeaderReader, status: number) => any;
export type ParamSerializer = (params: any) => string;

/** Other keys are passed on to the interceptors. */
export interface RequestOptions {
  params?: any;
  data?: any;
  /** A function is asked at each request, and the header is left out if it gives nothing. */
  headers?: any;
  transformRequest?: Transform | Transform[];
  transformResponse?: Transform | Transform[];
  paramSerializer?: ParamSerializer | string;
  cache?: boolean | Pick<BpCache, 'get' | 'put' | 'remove'>;
  /** Milliseconds, or a promise that cancels the request once it is fulfilled. */
  timeout?: number | PromiseLike<unknown>;
  withCredentials?: boolean;
  responseType?: string;
  xsrfCookieName?: string;
  xsrfHeaderName?: string;
  eventHandlers?: Record<string, (event: ProgressEvent) => void>;
  uploadEventHandlers?: Record<string, (event: ProgressEvent) => void>;
  [key: string]: any;
}

export interface RequestConfig extends RequestOptions {
  url: string;
  method?: string;
}

/** The request as it left, with the defaults filled in. */
export type SentConfig = { url: string; method: string; headers: any; params?: any; data?: any } & Record<string, any>;

/** A failure has the same shape. With no answer, its `status` is -1. */
export interface BpResponse<T = any> {
  data: T;
  status: number;
  statusText: string;
  headers: HeaderReader;
  config: SentConfig;
  xhrStatus: 'complete' | 'error' | 'timeout' | 'abort';
}

type Listener<T> = (data: T, status: number, headers: HeaderReader, config: RequestConfig) => unknown;

export interface HttpPromise<T = any> extends BpPromise<BpResponse<T>> {
  /** Only in an app from AngularJS 1.5. */
  success(listener: Listener<T>): this;
  /** Only in an app from AngularJS 1.5. */
  error(listener: Listener<any>): this;
}

export interface HttpDefaults extends Pick<
  RequestOptions,
  'cache' | 'withCredentials' | 'paramSerializer' | 'xsrfCookieName' | 'xsrfHeaderName'
> {
  /** Those in `common` go with every request, and the others with their method. */
  headers: Record<'common' | 'post' | 'put' | 'patch', any> & Record<string, any>;
  transformRequest: Transform[];
  transformResponse: Transform[];
}

type WithoutBody = <T = any>(url: string, options?: RequestOptions) => HttpPromise<T>;
type WithBody = <T = any>(url: string, data?: unknown, options?: RequestOptions) => HttpPromise<T>;

/** `$http`. */
export interface BpHttp
  extends Record<'get' | 'delete' | 'head', WithoutBody>, Record<'post' | 'put' | 'patch', WithBody> {
  <T = any>(config: RequestConfig): HttpPromise<T>;
  defaults: HttpDefaults;
  pendingRequests: RequestConfig[];
}

export type Interceptor = Partial<
  Record<'request' | 'requestError' | 'response' | 'responseError', (given: any) => unknown>
>;

/** `$httpProvider`. */
export interface HttpSettings {
  defaults: HttpDefaults;
  /** Requests pass them in this order, and answers in the reverse. A function may call `inject()`. */
  interceptors: (ProviderToken<Interceptor> | (() => Interceptor))[];
  /** Other origins that get the XSRF token. */
  xsrfTrustedOrigins: string[];
  xsrfWhitelistedOrigins: string[];
  /** Whether answers that come together share one repaint. */
  useApplyAsync: Setting<boolean>;
}

/** What came back, before any transform. A cache holds it in this form, which apps rely on to fill one. */
export type Reply = [
  status: number,
  body: unknown,
  headers: Record<string, string>,
  statusText: string,
  ending: BpResponse['xhrStatus'],
];
