import { openSlot } from './storage.js';

const LEASE_MS = 30_000;
const POLL_MS = 100;

/** Runs `task` when no other tab holds `name`, which stays held until the task calls `release`. */
export function withTabLock(key: string, name: string, task: (release: () => void) => void): void {
  const lease = (): void => withLease(key, name, task);
  // Web Locks exist only on secure origins, and a sandboxed frame is refused them.
  if (navigator.locks) navigator.locks.request(key + name, () => new Promise<void>(task)).catch(lease);
  else lease();
}

/** Write, wait, read: when two tabs write at once, the storage settles on one of them. */
function withLease(key: string, name: string, task: (release: () => void) => void): void {
  const slot = openSlot('local', key);
  const owner = Math.random();
  const holder = (): number | undefined => {
    const lease = slot.read() as { name: string; owner: number; until: number } | null;
    return lease?.name === name && lease.until > Date.now() ? lease.owner : undefined;
  };
  const attempt = (): void => {
    if (!holder()) slot.write({ name, owner, until: Date.now() + LEASE_MS });
    setTimeout(() => {
      if (holder() === owner || !slot.raw()) task(() => holder() === owner && slot.write(undefined));
      else attempt();
    }, POLL_MS);
  };
  attempt();
}
