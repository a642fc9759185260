export { bpCanActivate, bpCanActivateChild, bpCanMatch } from './guards.js';
export { provideBorderpostRouter } from './provide.js';

export type { RouterPaths } from './paths.js';
