import { Router } from 'express';
import { roles } from '../../shared/roles.js';
import { ApiError, demand, findById } from '../errors.js';

const summaryOf = ({ id, name, email, role }) => ({ id, name, email, role });

function readSettings({ recipient, street, city, postcode, newsletter } = {}) {
  for (const [field, value] of Object.entries({ recipient, street, city })) {
    demand(typeof value === 'string' && value.trim() && value.length <= 80, `The ${field} must be 1 to 80 characters.`);
  }
  demand(
    typeof postcode === 'string' && /^[a-z\d][a-z\d -]{2,9}$/i.test(postcode),
    'The postcode must be 3 to 10 letters and digits.',
  );
  demand(typeof newsletter === 'boolean', 'Send newsletter as true or false.');
  return { recipient, street, city, postcode, newsletter };
}

export function userRoutes({ store, permit }) {
  return Router()
    .get('/settings', permit('edit:settings'), (request, response) => {
      response.json(request.user.settings);
    })
    .put('/settings', permit('edit:settings'), (request, response) => {
      request.user.settings = readSettings(request.body);
      response.json(request.user.settings);
    })
    .get('/users', permit('edit:users'), (request, response) => {
      response.json(store.users.map(summaryOf));
    })
    .put('/users/:id/role', permit('edit:users'), (request, response) => {
      const user = findById(store.users, request.params.id, 'user');
      const names = Object.keys(roles);
      demand(names.includes(request.body?.role), `The role must be one of ${names.join(', ')}.`);
      if (user === request.user) throw new ApiError(409, 'You cannot change your own role. Ask another admin.');
      user.role = request.body.role;
      response.json(summaryOf(user));
    });
}
