import { moduleName } from './module.js';

export default moduleName;

export type { Auth, AuthConfig, StatePermits } from './types.js';
