import type { Entry } from './entry.js';

/** What `migrate` has to say of a view's controller. */
export const controllerCodes = {} satisfies Record<string, Entry>;
