export { angularSide } from './angular-side.js';
export type { AngularSideOptions } from './angular-side.js';
export { BpCan } from './can-pipe.js';
export { BpEnable, BpIf, BpLink, BpPermit, BpShow, BpSignOut } from './directives.js';
export { bpSessionInterceptor } from './http.js';
export { injectLegacy, legacyToken } from './legacy.js';
export { BpPermits } from './permits.js';
export { BpSession } from './session.js';
export { BpSref } from './sref.js';
export { provideBorderpost } from './standalone.js';
export { BpView } from './view.js';

export type { CheckContext } from '../permits/permits.js';
export type { Explanation, Params, Rule } from '../permits/rule.js';
export type { AngularSide } from '../router/angular-contract.js';
export type { CoreSettings } from '../router/core.js';
