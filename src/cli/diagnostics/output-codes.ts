import type { Entry } from './entry.js';

/** What `migrate` has to say of the code that is written. */
export const outputCodes = {
  'converter-failed': {
    title: 'The converter failed',
    message: (error: string) => `The converter failed through a fault of its own (${error})`,
    remedy: 'Please report this',
  },
} satisfies Record<string, Entry>;
