import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { distFolder, startShop } from './index.js';

function fail(message) {
  console.error(`Cannot start the shop: ${message}`);
  process.exit(1);
}

const port = process.env.PORT || '3000';
if (!/^\d+$/.test(port) || Number(port) > 65535) fail(`PORT is "${port}". Set it to a number from 0 to 65535.`);
if (!existsSync(join(distFolder, 'index.html')))
  fail(`${distFolder} holds no build. Run "npm start", which builds it.`);

try {
  const { url } = await startShop({ port: Number(port) });
  console.log(`The shop is running at ${url}`);
} catch (error) {
  if (error.syscall !== 'listen') throw error;
  fail(
    `port ${port} is ${error.code === 'EADDRINUSE' ? 'in use' : `not available (${error.code})`}. Set PORT to another.`,
  );
}
