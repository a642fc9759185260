import { roles } from '../shared/roles.js';
import { ApiError } from './errors.js';

/** Asks the user's record and not the token, so a change of role counts from the next request. */
export function can(user, permission) {
  for (let role = roles[user.role]; role; role = roles[role.parent]) {
    if (role.grants.includes(permission)) return true;
  }
  return false;
}

/** Gives `permit(permission)`, a middleware that sets `request.user` or refuses with 401 or 403. */
export function createPermit(sessions) {
  return (permission) => async (request, response, next) => {
    const token = /^Bearer (\S+)$/i.exec(request.get('Authorization') ?? '')?.[1];
    if (!token) throw new ApiError(401, 'Sign in first, and send the token as "Authorization: Bearer".');
    request.user = await sessions.userOf(token);
    if (!can(request.user, permission)) throw new ApiError(403, `This needs the permission ${permission}.`);
    next();
  };
}
