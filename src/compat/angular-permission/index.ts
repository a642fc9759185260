import { permission } from './module.js';
import { uiPermission } from './ui-module.js';

export { permission, uiPermission };
export default { permission, uiPermission };

export type {
  Authorization,
  Permission,
  PermissionMap,
  PermissionStore,
  PermissionStrategies,
  RawPermissionMap,
  Role,
  RoleStore,
  StateAuthorization,
  TransitionProperties,
} from './types.js';
