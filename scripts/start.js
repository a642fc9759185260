// Serves the shop and its API. The server reads PORT and prints its address.
import { spawn } from 'node:child_process';
import { buildKit, buildShop } from './lib/build.js';
import { installMissing } from './lib/install.js';
import { root, runScript } from './lib/project.js';

await runScript(async () => {
  await installMissing();
  await buildKit();
  await buildShop();
  const server = spawn(process.execPath, ['legacy/server/start.js'], { cwd: root, stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => server.kill());
  server.on('exit', (code) => (process.exitCode = code ?? (server.killed ? 0 : 1)));
});
