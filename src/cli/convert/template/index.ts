export type * from './contract.js';
export { convertTemplate } from './convert.js';
