import type { Answer } from '../race.js';
import { combine, toAnswer } from './answers.js';
import type { NgxPermissionsService } from './permissions-service.js';
import type { NgxRolesService } from './roles-service.js';

/**
 * Whether any of the names holds as a permission or as a role. It asks the public methods, which apps' tests replace,
 * and waits for both, so that a name's place in a race does not depend on which of the two it is.
 */
export const holdsAny = (
  permissions: NgxPermissionsService,
  roles: NgxRolesService,
  names: string | string[],
): Promise<Answer> =>
  Promise.all([permissions.hasPermission(names), roles.hasOnlyRoles(names)].map(toAnswer))
    .then((answers) => combine('any', answers))
    .then((answer) => ({ ...answer, value: names }));
