import type { Twin } from './twin.js';

/** For a tag that does nothing, such as the name of a slot. */
export const plainTag: Twin = { className: 'BpPlain', from: 'borderpost/angular', attribute: 'bpPlain', bindings: [] };
