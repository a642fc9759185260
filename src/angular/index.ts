export { angularSide } from './angular-side.js';
export type { AngularSideOptions } from './angular-side.js';
// Every other name is listed there.
export * from './core.js';
