// JavaScript with checked types, for the same reason as find-chromium.js.

/**
 * Flags for a browser that reaches no host but this machine and `hosts`, so that a test sends nothing to an app's
 * analytics or its real API.
 *
 * @param {readonly string[]} hosts
 */
export function quietFlags(hosts = []) {
  const exceptions = ['localhost', '127.0.0.1', '::1', ...hosts].map((host) => `EXCLUDE ${host}`);
  return [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    // A proxy would look hosts up in the browser's place.
    '--no-proxy-server',
    `--host-resolver-rules=${['MAP * ~NOTFOUND', ...exceptions].join(', ')}`,
    // Chromium will not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
}
