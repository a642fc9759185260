import type { Node } from '@babel/types';
import type { Place } from '../source/lines.js';
import { placeOf } from '../source/script.js';

/** A blocker or a warning: what was found, where, and what to do about it. */
export interface Remark extends Place {
  message: string;
  remedy: string;
}

export function remarkAt(where: Node | Place, message: string, remedy: string): Remark {
  const { file, line } = 'file' in where ? where : placeOf(where);
  return { file, line, message, remedy };
}

export const withoutRepeats = (remarks: Remark[]): Remark[] =>
  [
    ...new Map(remarks.map((remark) => [`${remark.file} ${remark.message}`, remark] as const).reverse()).values(),
  ].reverse();
