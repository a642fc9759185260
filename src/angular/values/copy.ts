/* eslint-disable @typescript-eslint/no-explicit-any -- It copies values of any shape. */
import { misuse } from '../../common/misuse.js';
import { isDate, isElement, isObject, isRegExp, isScope, isWindow } from './kinds.js';

/** `ng-repeat` tracks an object by this key, so a copy must not share it with its source. */
const HASH_KEY = '$$hashKey';

function keepingHashKey<T extends Record<string, any>>(target: T, fill: () => void): T {
  const own = target[HASH_KEY];
  fill();
  if (own) Reflect.set(target, HASH_KEY, own);
  else delete target[HASH_KEY];
  return target;
}

/** A copy of an object whose content is not in its keys. */
function copyOpaque(source: any, copyPart: (part: unknown) => any): unknown {
  if (isDate(source)) return new Date(source.getTime());
  if (isRegExp(source)) return Object.assign(new RegExp(source), { lastIndex: source.lastIndex });
  if (source instanceof ArrayBuffer) return source.slice(0);
  if (ArrayBuffer.isView(source) && 'length' in source) {
    return Reflect.construct(source.constructor, [copyPart(source.buffer), source.byteOffset, source.length]);
  }
  if (source instanceof Blob && !(source instanceof File)) return new Blob([source], { type: source.type });
  if ([Boolean, Number, String].some((Box) => source instanceof Box)) return Object(source.valueOf());
  return typeof source.cloneNode === 'function' ? source.cloneNode(true) : undefined;
}

/**
 * A deep copy, as from `angular.copy`. Unlike `structuredClone`, it keeps prototypes and functions. With a
 * `destination`, it replaces that object's content.
 */
export function copy<T>(source: T, destination?: any): T {
  const copies = new Map<unknown, unknown>();

  function fill(from: any, target: any): any {
    copies.set(from, target);
    return keepingHashKey(target, () => {
      if (Array.isArray(from)) for (const item of from) target.push(copyPart(item));
      else for (const key of Object.keys(from ?? {})) target[key] = copyPart(from[key]);
    });
  }

  function copyPart(part: unknown): any {
    if (!isObject(part)) return part;
    if (copies.has(part)) return copies.get(part);
    if (isWindow(part) || isScope(part)) throw misuse('copy a value', 'it holds a window or a scope', 'Leave that out');
    const opaque = Array.isArray(part) ? undefined : copyOpaque(part, copyPart);
    if (opaque) return (copies.set(part, opaque), opaque);
    return fill(part, Array.isArray(part) ? [] : Object.create(Object.getPrototypeOf(part)));
  }

  if (!destination) return copyPart(source);
  if (destination === source || destination instanceof ArrayBuffer || ArrayBuffer.isView(destination)) {
    throw misuse('copy into an object', 'it is the source itself, or binary data', 'Give another, or none');
  }
  if (Array.isArray(destination)) destination.length = 0;
  else for (const key of Object.keys(destination)) if (key !== HASH_KEY) delete destination[key];
  return fill(source, destination);
}

function assignEach(target: any, sources: unknown[], assign: (key: string, value: any) => void): any {
  return keepingHashKey(target, () => {
    for (const source of sources) {
      if (Object(source) === source) for (const [key, value] of Object.entries(source as object)) assign(key, value);
    }
  });
}

/** `Object.assign`, but the target keeps the identity by which lists track it, as with `angular.extend`. */
export const extend = (target: any, ...sources: unknown[]): any =>
  assignEach(target, sources, (key, value) => (target[key] = value));

/** `extend` at every depth, as `angular.merge` is. */
export function merge(target: any, ...sources: unknown[]): any {
  return assignEach(target, sources, (key, value: any) => {
    if (!isObject(value)) target[key] = value;
    else if (isDate(value)) target[key] = new Date(value.getTime());
    else if (isRegExp(value)) target[key] = new RegExp(value);
    else if (isElement(value)) target[key] = value.nodeName ? value.cloneNode(true) : value.clone();
    else if (key !== '__proto__') {
      if (!isObject(target[key])) target[key] = Array.isArray(value) ? [] : {};
      merge(target[key], value);
    }
  });
}
