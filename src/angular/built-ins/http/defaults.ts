import { isBefore } from '../../template/angularjs.js';
import { toJson } from '../../values/json.js';
import { isObject } from '../../values/kinds.js';
import { setting } from '../built-in.js';
import type { HttpSettings, Transform } from './types.js';

const writeJson: Transform = (data) =>
  isObject(data) && !/^\[object (File|Blob|FormData)]$/.test(Object.prototype.toString.call(data))
    ? toJson(data)
    : data;

/** What some servers put before their JSON, so that it cannot be run as a script. */
const protection = /^\)]}',?\n/;
/** A list or an object, but not a template that starts with `{{`. */
const looksLikeJson = /^(\[.*]|\{(?!\{).*})$/s;

const readJson: Transform = (data, headers) => {
  const text = typeof data === 'string' && data.replace(protection, '').trim();
  if (!text) return data;
  const isDeclared = headers('Content-Type')?.startsWith('application/json');
  try {
    return isDeclared || looksLikeJson.test(text) ? JSON.parse(text) : data;
  } catch (cause) {
    if (!isDeclared && !isBefore(6)) return data;
    throw new Error(`The answer is not valid JSON: ${data}`, { cause });
  }
};

export function defaultHttpSettings(): HttpSettings {
  const json = (): object => ({ 'Content-Type': 'application/json;charset=utf-8' });
  return {
    defaults: {
      headers: { common: { Accept: 'application/json, text/plain, */*' }, post: json(), put: json(), patch: json() },
      transformRequest: [writeJson],
      transformResponse: [readJson],
      paramSerializer: '$httpParamSerializer',
      xsrfCookieName: 'XSRF-TOKEN',
      xsrfHeaderName: 'X-XSRF-TOKEN',
    },
    interceptors: [],
    xsrfTrustedOrigins: [],
    xsrfWhitelistedOrigins: [],
    useApplyAsync: setting(false),
  };
}
