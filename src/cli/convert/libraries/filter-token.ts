import { constantCase } from '../../syntax/names.js';
import type { Twin } from './twin.js';

/** A pipe's file exports its filter too. */
export const filterTokenOf = ({
  className,
  from,
}: Pick<Twin, 'className' | 'from'>): { name: string; from: string } => ({
  name: `${constantCase(className.replace(/Pipe$/, ''))}_FILTER`,
  from,
});

/** Whether the twin of a filter is marked as one whose pipe never gives an object. */
export const givesPrimitive = (twin: Twin): boolean => 'givesPrimitive' in twin;
