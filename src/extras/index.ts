import type { ExtraStateKeys } from './keys.js';
import { moduleName } from './module.js';

export default moduleName;

export type { MenuEntry, StateMenu } from '../router/menu-entries.js';
export type { MenuItem, MenuSource } from '../router/menu.js';
export type { ExtraStateKeys } from './keys.js';
export type { Menu, MenuService } from '../router/menu-service.js';
export type { Prefetch } from './prefetch.js';
export type { ExtrasProvider } from './provider.js';
export type { Convention, ExtrasSettings } from './settings.js';
export type { StatesService } from './states.js';
export type { Failure, FailureCode, Status } from '../router/status.js';

declare module '@uirouter/core/lib/state/interface.js' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into ui-router's interface
  interface StateDeclaration extends ExtraStateKeys {}
}
