import { Router } from 'express';
import { ApiError, demand } from '../errors.js';
import { passwordMatches } from '../passwords.js';

function refreshTokenOf({ body }) {
  demand(typeof body?.refreshToken === 'string', 'Send refreshToken as text.');
  return body.refreshToken;
}

export function sessionRoutes({ store, sessions }) {
  return Router()
    .post('/sign-in', async (request, response) => {
      const { email, password } = request.body ?? {};
      demand(typeof email === 'string' && typeof password === 'string', 'Send email and password as text.');
      const user = store.users.find((candidate) => candidate.email === email.trim().toLowerCase());
      if (!(await passwordMatches(password, user?.password)))
        throw new ApiError(401, 'The email or password is wrong.');
      response.json(await sessions.start(user));
    })
    .post('/refresh', async (request, response) => {
      response.json(await sessions.renew(refreshTokenOf(request)));
    })
    .post('/sign-out', (request, response) => {
      sessions.end(refreshTokenOf(request));
      response.status(204).end();
    });
}
