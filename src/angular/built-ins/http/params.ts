import type { InjectionToken } from '@angular/core';
import { isBefore } from '../../template/angularjs.js';
import { toJson } from '../../values/json.js';
import { isDate, isObject } from '../../values/kinds.js';
import { builtIn } from '../built-in.js';
import { encodeFormPart } from '../url-text.js';
import type { ParamSerializer } from './types.js';

const sortedEntries = (values: object): [string, unknown][] =>
  Object.entries(values).sort(([one], [other]) => (one < other ? -1 : 1));

const isMissing = (value: unknown): boolean => value === undefined || value === null;

function pairOf(key: string, value: unknown): string {
  const text = isDate(value) ? value.toISOString() : isObject(value) ? toJson(value) : value;
  return `${encodeFormPart(key)}=${encodeFormPart(text)}`;
}

/** `{ a: [1, 2], b: { c: 3 } }` gives `a=1&a=2&b={"c":3}`. */
export const serializeParams: ParamSerializer = (params) =>
  sortedEntries(params || {})
    .filter(([, value]) => !isMissing(value) && (typeof value !== 'function' || isBefore(6)))
    .flatMap(([key, value]) => [value].flat().map((one) => pairOf(key, one)))
    .join('&');

function nestedPairs(key: string | undefined, value: unknown): string[] {
  if (Array.isArray(value))
    return value.flatMap((item, index) => nestedPairs(`${key ?? ''}[${isObject(item) ? index : ''}]`, item));
  if (typeof value === 'object' && value && !isDate(value))
    return sortedEntries(value).flatMap(([name, one]) =>
      nestedPairs(key === undefined ? name : `${key}[${name}]`, one),
    );
  if (isBefore(7)) return isMissing(value) ? [] : [pairOf(key ?? '', value)];
  return [pairOf(key ?? '', (typeof value === 'function' ? value() : value) ?? '')];
}

/** `{ a: [1, 2], b: { c: 3 } }` gives `a[]=1&a[]=2&b[c]=3`. */
export const serializeLikeJquery: ParamSerializer = (params) =>
  params ? nestedPairs(undefined, params).join('&') : '';

/** `$httpParamSerializer`. */
export const BP_PARAM_SERIALIZER: InjectionToken<ParamSerializer> = /* @__PURE__ */ builtIn(
  '$httpParamSerializer',
  () => serializeParams,
);

/** `$httpParamSerializerJQLike`. */
export const BP_JQUERY_PARAM_SERIALIZER: InjectionToken<ParamSerializer> = /* @__PURE__ */ builtIn(
  '$httpParamSerializerJQLike',
  () => serializeLikeJquery,
);
