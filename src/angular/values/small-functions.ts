/* eslint-disable @typescript-eslint/no-explicit-any -- They stand in for functions of any signature. */
import { isObject as narrowsToObject } from './kinds.js';

/** True for arrays too, and false for `null` and functions. It narrows no type, as converted code expects. */
export const isObject: (value: unknown) => boolean = narrowsToObject;

export const noop: (...ignored: any[]) => any = () => undefined;

export const identity: <T>(value: T, ...ignored: any[]) => T = (value) => value;

/** Anything but a string comes back as it is. */
export const lowercase = (value: unknown): any => (typeof value === 'string' ? value.toLowerCase() : value);

/** Anything but a string comes back as it is. */
export const uppercase = (value: unknown): any => (typeof value === 'string' ? value.toUpperCase() : value);
