import type { Node } from '@babel/types';
import { textOf } from '../syntax/script.js';

/** A value that the source does not settle, or a function. */
export class Unknown {
  constructor(
    /** The expression, or the function or class itself. */
    readonly node: Node | undefined,
    readonly isFunction = false,
  ) {}

  /** Its source on one line, cut short. */
  get text(): string {
    const text = this.node ? textOf(this.node).slice(0, 400).replace(/\s+/g, ' ') : '?';
    return text.length > 80 ? `${text.slice(0, 79)}…` : text;
  }

  toJSON(): Record<string, string> {
    return { [this.isFunction ? '$function' : '$unknown']: this.text };
  }
}

/** A value of the app's, as plain data. */
export type Data = string | number | boolean | null | undefined | Unknown | Data[] | DataRecord;

export interface DataRecord {
  [key: string]: Data;
}

export const isDataRecord = (data: Data): data is DataRecord =>
  typeof data === 'object' && data !== null && !Array.isArray(data) && !(data instanceof Unknown);
