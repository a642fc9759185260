import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import express from 'express';
import { createApi } from './api.js';
import { sendError } from './errors.js';

const HOST = '127.0.0.1';
const ASSET_PATH = /^\/(app|assets|js)\/|\.[^/]*$/;

export const distFolder = fileURLToPath(new URL('../dist', import.meta.url));

/**
 * Serves the built shop and its API on loopback, and resolves to `{ url, close }`.
 * `now` is the clock, in milliseconds, by which tokens are issued and expire.
 */
export async function startShop({
  port = 0,
  tokenSeconds = 15 * 60,
  refreshSeconds = 8 * 60 * 60,
  now = Date.now,
} = {}) {
  const app = express()
    .disable('x-powered-by')
    .use('/api', await createApi({ tokenSeconds, refreshSeconds, now }))
    .use(express.static(distFolder, { redirect: false }))
    .get('/{*path}', (request, response) => {
      // A missing script answered with the index page would fail later, as a baffling syntax error.
      if (ASSET_PATH.test(request.path)) response.sendStatus(404);
      else response.sendFile('index.html', { root: distFolder });
    })
    .use(sendError);

  const server = createServer(app).listen(port, HOST);
  await once(server, 'listening');
  return {
    url: `http://${HOST}:${server.address().port}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
