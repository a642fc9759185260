import { json, Router } from 'express';
import { createPermit } from './access.js';
import { ApiError } from './errors.js';
import { invoiceRoutes } from './routes/invoices.js';
import { orderRoutes } from './routes/orders.js';
import { productRoutes } from './routes/products.js';
import { sessionRoutes } from './routes/session.js';
import { userRoutes } from './routes/users.js';
import { createSessions } from './sessions.js';
import { createStore } from './store.js';

export async function createApi({ tokenSeconds, refreshSeconds, now }) {
  const sessions = createSessions({ tokenSeconds, refreshSeconds, now });
  const context = { store: await createStore(now), sessions, permit: createPermit(sessions), now };

  return Router()
    .use((request, response, next) => {
      response.set('Cache-Control', 'no-store');
      next();
    })
    .use(json({ limit: '16kb' }))
    .use([sessionRoutes, productRoutes, orderRoutes, invoiceRoutes, userRoutes].map((routes) => routes(context)))
    .use((request) => {
      throw new ApiError(404, `The API has no ${request.method} ${request.path}.`);
    });
}
