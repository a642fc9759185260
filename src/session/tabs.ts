import type { SessionRecord } from './record.js';
import { openSlot } from './storage.js';
import type { StorageKind } from './types.js';

/** How long a new tab waits to hear of a live session. */
export const JOIN_WAIT_MS = 200;

/** The stored record, as all tabs of the app see it. */
export interface SharedRecord {
  write(record: SessionRecord | undefined): void;
  /** Calls `receive` if the storage was changed from outside. */
  pull(): void;
  /** Asks the open tabs for their session. False if this storage has nobody to ask. */
  join(): boolean;
  close(): void;
}

export function shareRecord(
  kind: StorageKind,
  key: string,
  live: () => SessionRecord | undefined,
  receive: (record: unknown) => void,
): SharedRecord {
  const slot = openSlot(kind, key);
  // Session storage belongs to one tab, so the tabs tell each other.
  const channel = kind === 'session' && window.BroadcastChannel ? new BroadcastChannel(key) : undefined;
  const tell = (record: SessionRecord | undefined): void => channel?.postMessage(JSON.stringify(record ?? null));
  let seen: string | null = null;

  function store(record: unknown): void {
    slot.write(record ?? undefined);
    seen = slot.raw();
  }

  function pull(): void {
    const raw = slot.raw();
    if (raw === seen) return;
    seen = raw;
    receive(slot.read());
  }

  if (channel) {
    channel.onmessage = ({ data }: MessageEvent<string>) => {
      if (data) {
        receive(JSON.parse(data));
        store(live());
      } else if (live()) tell(live());
    };
  }
  addEventListener('storage', pull);

  return {
    pull,
    write(record) {
      store(record);
      tell(record);
    },
    join: () => (channel?.postMessage(''), !!channel),
    close() {
      removeEventListener('storage', pull);
      channel?.close();
    },
  };
}
