import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { binOf } from '../../scripts/lib/project.js';

export const isRoot = process.getuid?.() === 0;

// Debian itself only: Ubuntu's package of that name is a stub for a snap, which does not run in a container.
const isDebian = existsSync('/etc/os-release') && /^ID="?debian/m.test(readFileSync('/etc/os-release', 'utf8'));

function succeeds(command, args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { stdio: ['ignore', 2, 2], env }).status === 0;
}

/** Tries the system's package as root on Debian, and otherwise Playwright's build, which goes in the user's cache. */
export function installChromium() {
  if (isRoot && isDebian) {
    // One stale source fails the update, and the install may still work.
    succeeds('apt-get', ['update', '-qq']);
    succeeds('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium']);
    // Apart, since the tests only go faster with it.
    succeeds('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium-headless-shell']);
  } else {
    const withLibraries = isRoot ? ['--with-deps'] : [];
    succeeds(process.execPath, [binOf('playwright-core'), 'install', ...withLibraries, '--no-shell', 'chromium']);
  }
}

/** What a person can run when `installChromium` could not do it. */
export function installCommand() {
  if (process.platform === 'darwin') return 'brew install --cask google-chrome';
  if (process.platform === 'win32') return 'winget install Google.Chrome';
  return isDebian ? 'sudo apt-get install chromium' : 'npx playwright-core install --with-deps chromium';
}
