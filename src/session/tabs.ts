import { withTabLock } from './lock.js';
import type { SessionRecord } from './record.js';
import { openSlot } from './storage.js';
import type { StorageKind } from './types.js';

/** How long a tab waits to hear from the others. */
export const JOIN_WAIT_MS = 200;
const ENDED_KEPT = 20;

/** The stored record, as all tabs of the app see it. */
export interface SharedRecord {
  write(record: SessionRecord | undefined): void;
  /** Calls `receive` if the storage was changed from outside. */
  pull(): void;
  /** Asks the open tabs for their session. False if this storage has nobody to ask. */
  join(): boolean;
  /** Runs `task` when no other tab holds `name`, which stays held until the task calls `release`. */
  alone(name: string, task: (release: () => void) => void): void;
  close(): void;
}

/** `receive` never gets the record of a sign-in that has ended. */
export function shareRecord(
  kind: StorageKind,
  prefix: string,
  live: () => SessionRecord | undefined,
  receive: (record: unknown) => void,
): SharedRecord {
  const key = `${prefix}session`;
  const slot = openSlot(kind, key);
  // Session storage belongs to one tab, so the tabs tell each other. One that was on another page reads the list.
  const channel = kind === 'session' && window.BroadcastChannel ? new BroadcastChannel(key) : undefined;
  const endedSlot = openSlot(kind === 'session' ? 'local' : 'memory', `${prefix}ended`);
  const endedHere: unknown[] = [];
  const endedElsewhere = (): unknown[] => [(endedSlot.read() as { ids?: unknown } | null)?.ids ?? []].flat();
  const hasEnded = (record: unknown): boolean =>
    !!record && [...endedHere, ...endedElsewhere()].includes((record as SessionRecord).id);
  const tell = (record: SessionRecord | undefined): void => channel?.postMessage(JSON.stringify(record ?? null));
  const join = (): boolean => (channel?.postMessage(''), !!channel);
  let seen: string | null = null;

  function store(record: SessionRecord | undefined): void {
    slot.write(record);
    seen = slot.raw();
  }

  function take(record: unknown): void {
    if (!hasEnded(record)) return receive(record);
    if (hasEnded(live())) receive(undefined);
    // Another tab's renewal crossed the sign-out.
    store(live());
  }

  function pull(): void {
    const raw = slot.raw();
    if (raw === seen && !(channel && hasEnded(live()))) return;
    seen = raw;
    take(slot.read());
  }

  if (channel) {
    channel.onmessage = ({ data }: MessageEvent<string>) => {
      if (hasEnded(live())) pull();
      if (data) {
        take(JSON.parse(data));
        store(live());
      } else if (live()) tell(live());
    };
  }
  addEventListener('storage', pull);

  return {
    pull,
    join,
    write(record) {
      const id = live()?.id;
      if (id && id !== record?.id) {
        endedHere.push(id);
        endedSlot.write({ version: 1, ids: [id, ...endedElsewhere()].slice(0, ENDED_KEPT) });
      }
      store(record);
      tell(record);
    },
    alone(name, task) {
      const lock = (): void => withTabLock(`${prefix}renewal`, name, task);
      if (kind === 'memory') task(() => undefined);
      // A tab that was on another page may hold a refresh token that the others have used since.
      else if (join()) setTimeout(lock, JOIN_WAIT_MS);
      else lock();
    },
    close() {
      removeEventListener('storage', pull);
      channel?.close();
    },
  };
}
