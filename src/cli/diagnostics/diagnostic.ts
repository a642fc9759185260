import type { Node } from '@babel/types';
import type { Place } from '../workspace/lines.js';
import { placeOf } from '../syntax/script.js';

import { migrateCodes } from './catalog.js';
import type { FactsOf, MigrateCode } from './catalog.js';
import type { Entry } from './entry.js';

/** A blocker, an island's cause or a warning: what was found, where, and what to do about it. */
export interface Diagnostic extends Place {
  code: MigrateCode;
  message: string;
  remedy: string;
}

export function diagnose<Code extends MigrateCode>(
  code: Code,
  where: Node | Place,
  ...facts: FactsOf<Code>
): Diagnostic {
  const { file, line } = 'file' in where ? where : placeOf(where);
  const { message, remedy } = migrateCodes[code] as Entry;
  const given = facts as unknown[] as never[];
  return {
    code,
    file,
    line,
    message: message(...given),
    remedy: typeof remedy === 'string' ? remedy : remedy(...given),
  };
}

export const withoutRepeats = (remarks: Diagnostic[]): Diagnostic[] =>
  [
    ...new Map(remarks.map((remark) => [`${remark.file} ${remark.message}`, remark] as const).reverse()).values(),
  ].reverse();
