import type { Node } from '@babel/types';
import { diagnose } from '../../diagnostics/diagnostic.js';
import type { Place } from '../../workspace/lines.js';
import type { Tie } from './ties.js';

type TieCode = `tie-${'island' | 'service' | 'scope' | 'event' | 'filter' | 'global' | 'import'}`;

export const tie = (code: TieCode, where: Node | Place, name: string): Tie => ({
  ...diagnose(code, where, name),
  name,
});

/** Whether only AngularJS or one of its libraries sends it. */
export const isLegacyEvent = (event: string): boolean => /^\$(?!destroy$|viewContentLoaded$)/.test(event);
