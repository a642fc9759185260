import type { Entry } from './entry.js';

/** What `migrate` has to say of a view's markup. */
export const templateCodes = {} satisfies Record<string, Entry>;
