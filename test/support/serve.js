import { once } from 'node:events';
import express from 'express';

/** Serves a folder on a free loopback port. `addRoutes` gets the Express app, for a mock API. */
export async function serveFolder(folder, addRoutes = () => {}) {
  const app = express();
  addRoutes(app);
  app.get('/favicon.ico', (_request, response) => response.sendStatus(204));
  app.use(express.static(folder));
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
