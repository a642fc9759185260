import type { Screen, ScreensByState, StateKeys } from '../router/types.js';
import { moduleName } from './module.js';

export default moduleName;

export type { MaybePromise } from '../common/maybe-async.js';
export type { Check, CheckContext, User } from '../permits/permits.js';
export type { Role } from '../permits/roles.js';
export type { Explanation, Params, Redirect, Rule, RuleObject, Target } from '../permits/rule.js';
export type { PermitsService, Subject } from '../router/permits-service.js';
export type { SessionService } from '../router/core.js';
export type { Strategy } from '../router/strategies.js';
export type { LoadItem, Screen, ScreensByState, StateKeys, TitleContext } from '../router/types.js';
export type {
  Claims,
  EndReason,
  ServerKind,
  SessionAnswer,
  SessionBackend,
  SessionSettings,
  SessionTokens,
} from '../session/types.js';
export type { AngularStarter } from './angular-starter.js';
export type { LoadError, LoadErrorCode } from '../router/load-error.js';
export type { LoaderService, LoadFailure } from './loader.js';
export type { BorderpostProvider } from './provider.js';
export type { UseScreen } from './screen-choice.js';
export type { Settings } from './settings.js';

declare module 'angular' {
  interface IRequestShortcutConfig {
    /** This request's 401 means something else, such as a wrong old password. */
    bpIgnore401?: boolean;
  }
}

declare module '@uirouter/core/lib/state/interface.js' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into ui-router's interface
  interface StateDeclaration extends StateKeys {}
  interface _ViewDeclaration {
    screen?: Screen | ScreensByState;
  }
}
