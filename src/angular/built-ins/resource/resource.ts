/* eslint-disable @typescript-eslint/no-explicit-any -- A resource holds whatever the server sent. */
import { inject } from '@angular/core';
import type { InjectionToken } from '@angular/core';
import { misuse } from '../../../common/misuse.js';
import { isBefore } from '../../template/angularjs.js';
import { copy, extend } from '../../values/copy.js';
import { builtIn } from '../built-in.js';
import { BP_HTTP } from '../http/http.js';
import type { BpResponse, RequestConfig } from '../http/types.js';
import type { BpPromise } from '../promise-types.js';
import { BP_Q } from '../q.js';
import { BP_TIMEOUT } from '../timers.js';
import { readCall } from './call.js';
import type { Call } from './call.js';
import { fillRoute, paramsFrom } from './route.js';
import type { BpResource, ResourceAction, ResourceOptions, ResourceSettings } from './types.js';

const without = (source: object, keys: string[]): Record<string, any> =>
  Object.fromEntries(Object.entries(source).filter(([key]) => !keys.includes(key)));

function replaceContent(target: any, source: object): void {
  for (const key of Object.keys(target)) Reflect.deleteProperty(target, key);
  for (const [key, value] of Object.entries(source)) if (!key.startsWith('$$')) target[key] = value;
}

/** Not a class, since apps build their own on it with `Resource.call(this)`, and walk its prototype. */
function createClass(): any {
  function Resource(this: object, data?: object): void {
    replaceContent(this, data || {});
  }
  Resource.prototype.toJSON = function (): object {
    return without(this, ['$promise', '$resolved', '$cancelRequest']);
  };
  return Resource;
}

/** One action of one resource. */
interface Endpoint {
  name: string;
  action: ResourceAction;
  Resource: any;
  isCancellable: boolean;
  configFor(call: Call): RequestConfig;
}

class Requests {
  private readonly http = inject(BP_HTTP);
  private readonly q = inject(BP_Q);
  private readonly timeout = inject(BP_TIMEOUT);

  /** Gives what the answer will fill. */
  forClass(endpoint: Endpoint, call: Call): unknown {
    const { action, Resource, isCancellable } = endpoint;
    const value = action.isArray ? [] : new Resource(call.data);
    const config = endpoint.configFor(call);
    const cancelled = isCancellable ? this.q.defer() : undefined;
    const timer = cancelled && config.timeout ? this.timeout(cancelled.resolve, config.timeout as number) : undefined;
    if (cancelled) config.timeout = cancelled.promise;
    const promise = this.send(endpoint, call, config, value, () => {
      if (cancelled) value.$cancelRequest = () => undefined;
      this.timeout.cancel(timer);
    });
    Object.assign(value, { $promise: promise, $resolved: false });
    if (cancelled) value.$cancelRequest = () => (promise.catch(() => undefined), cancelled.resolve());
    return value;
  }

  forInstance(endpoint: Endpoint, call: Call): BpPromise {
    return this.send(endpoint, call, endpoint.configFor(call), call.data, () => undefined);
  }

  private send(endpoint: Endpoint, call: Call, config: RequestConfig, value: any, end: () => void): BpPromise {
    const { request, requestError, response: onResponse, responseError } = endpoint.action.interceptor ?? {};
    const { onSuccess, onFailure } = call;
    let answer: BpResponse;
    const keep = (response: any): any => ((response.resource = value), (answer = response));
    const tell = (result: unknown): void => void onSuccess(result, answer.headers, answer.status, answer.statusText);
    const finish = (): void => ((value.$resolved = true), end());
    const take = (response: BpResponse): BpResponse => {
      if (response.data) this.fill(endpoint, value, response.data, config);
      return keep(response);
    };
    const accept = onResponse || (() => value);
    const refuse = responseError || this.q.reject;

    // Before 1.7 the request left at once, and the callbacks were links of the chain, ahead of `responseError`.
    if (isBefore(7)) {
      const promise = this.http(config)
        .then(take, (failure) => this.q.reject(keep(failure)))
        .finally(finish)
        .then(
          (response) => {
            const result = accept(response);
            return (onSuccess && tell(result), result);
          },
          (failure) => (onFailure?.(failure), refuse(failure)),
        );
      if (onFailure && !responseError) promise.catch(() => undefined);
      return promise;
    }
    const promise = this.q
      .resolve(config)
      .then(request || undefined)
      .catch(requestError || undefined)
      .then((ready) => this.http(ready as RequestConfig))
      .then(
        (response) => accept(take(response)),
        (failure) => refuse(keep(failure)),
      )
      .finally(finish);
    promise.then(onSuccess ? tell : undefined, onFailure || undefined);
    return promise;
  }

  private fill({ name, action, Resource }: Endpoint, value: any, data: any, { method, url }: RequestConfig): void {
    if (Array.isArray(data) !== !!action.isArray) {
      const cause = `${method} ${url} answered with ${action.isArray ? 'no' : 'a'} list`;
      throw misuse(`finish the action '${name}'`, cause, `Give it isArray: ${!action.isArray}`);
    }
    if (action.isArray) {
      value.length = 0;
      for (const item of data) value.push(typeof item === 'object' ? new Resource(item) : item);
    } else {
      const { $promise } = value;
      replaceContent(value, data);
      value.$promise = $promise;
    }
  }
}

function injectResource({ defaults }: ResourceSettings): BpResource {
  const requests = new Requests();
  // Not an arrow function, since apps call it with `new` too.
  return function (
    template: string,
    declared?: object,
    actions?: Record<string, ResourceAction>,
    given?: ResourceOptions,
  ) {
    const options = { ...defaults, ...given };
    const Resource = createClass();
    for (const [name, action] of Object.entries({ ...defaults.actions, ...actions })) {
      const hasBody = action.hasBody ?? /^(POST|PUT|PATCH)$/i.test(`${action.method}`);
      // One promise cannot limit each of an action's requests.
      const unsent = [
        'params',
        'isArray',
        'interceptor',
        'cancellable',
        typeof action.timeout === 'number' ? '' : 'timeout',
      ];
      const endpoint: Endpoint = {
        name,
        action,
        Resource,
        isCancellable: !!(action.cancellable ?? options.cancellable),
        configFor({ params, data }) {
          const all = extend(paramsFrom({ ...declared, ...action.params }, data), params);
          const route = fillRoute(action.url || template, all, options.stripTrailingSlashes);
          return { ...copy(without(action, unsent)), ...(hasBody && { data }), ...route };
        },
      };
      Resource[name] = function (...all: unknown[]): unknown {
        return requests[this instanceof Resource ? 'forInstance' : 'forClass'](endpoint, readCall(all, hasBody));
      };
      Resource.prototype[`$${name}`] = function (...all: unknown[]): unknown {
        const [params, onSuccess, onFailure] = typeof all[0] === 'function' ? [{}, ...all] : all;
        const result = Resource[name].call(this, params, this, onSuccess, onFailure);
        return result.$promise || result;
      };
    }
    return Resource;
  } as BpResource;
}

/** `$resource`. */
export const BP_RESOURCE: InjectionToken<BpResource> = /* @__PURE__ */ builtIn('$resource', injectResource, () => ({
  defaults: {
    stripTrailingSlashes: true,
    cancellable: false,
    actions: {
      get: { method: 'GET' },
      save: { method: 'POST' },
      query: { method: 'GET', isArray: true },
      remove: { method: 'DELETE' },
      delete: { method: 'DELETE' },
    },
  },
}));
