/* eslint-disable @typescript-eslint/no-explicit-any -- The server's data is untyped. */
import type { Interceptor, RequestOptions } from '../http/types.js';

/** Its other keys go to `$http`. In `params`, `'@id'` stands for the `id` of the body. */
export interface ResourceAction extends RequestOptions {
  method?: string;
  url?: string;
  isArray?: boolean;
  hasBody?: boolean;
  cancellable?: boolean;
  interceptor?: Interceptor;
}

export interface ResourceOptions {
  stripTrailingSlashes?: boolean;
  cancellable?: boolean;
}

/** `$resourceProvider`. */
export interface ResourceSettings {
  defaults: ResourceOptions & { actions: Record<string, ResourceAction> };
}

type Callback = (value: any, headers: any, status: number, statusText: string) => unknown;
/** Of the first two, each may be the params, the body or a callback. */
type Argument = Callback | object | string | number | boolean | null;

/**
 * Takes the params, the body if the method has one, and callbacks for success and failure. Each may be left out. It gives
 * an object or a list with a `$promise` at once, and fills that when the answer comes.
 */
export type ResourceMethod = (
  first?: Argument,
  second?: Argument,
  third?: Callback | null,
  fourth?: Callback | null,
) => any;

export type ResourceClass<Name extends PropertyKey = never> = (new (data?: object) => any) &
  Record<Name | 'get' | 'save' | 'query' | 'remove' | 'delete', ResourceMethod> &
  Record<string, any>;

/** `$resource`. */
export type BpResource = <Name extends PropertyKey = never>(
  url: string | null | undefined,
  params?: object | null,
  actions?: Record<Name, ResourceAction> | null,
  options?: ResourceOptions,
) => ResourceClass<Name>;
