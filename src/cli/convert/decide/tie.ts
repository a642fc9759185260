import type { Node } from '@babel/types';
import type { FactsOf, MigrateCode } from '../../diagnostics/catalog.js';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Place } from '../../workspace/lines.js';
import type { Tie } from './ties.js';

/** The first fact is its name. */
export const tie = <Code extends Extract<MigrateCode, `tie-${string}`>>(
  code: Code,
  where: Node | Place,
  ...facts: FactsOf<Code>
): Tie => ({ ...diagnose(code, where, ...facts), name: facts[0] as string });

/** What stops a conversion keeps AngularJS too. */
export const asTies = (name: string, blockers: Diagnostic[]): Tie[] => blockers.map((one) => ({ ...one, name }));

/** Whether only AngularJS or one of its libraries sends it. */
export const isLegacyEvent = (event: string): boolean => /^\$(?!destroy$|viewContentLoaded$)/.test(event);
