import { type Connection, listen } from '@loadwright/db';

/** What the database's triggers say when a change commits. It names records, and says nothing of them. */
export interface Announcement {
  teamId: string;
  /** Someone did something: the id of its audit event. */
  eventId?: string;
  /** A run's state or progress changed. */
  runId?: string;
  /** This person marked their inbox as read. */
  readerId?: string;
}

/** Without an announcement, some may have been missed. */
type Listener = (announcement?: Announcement) => void;

/** Hears of the changes of every process on this database, on one connection. */
export class Announcements {
  private readonly listeners = new Map<string, Set<Listener>>();
  readonly close: () => void;

  constructor(pool: Connection['pool']) {
    this.close = listen(pool, 'loadwright', {
      onMessage: (payload) => {
        const announcement: Announcement = JSON.parse(payload);
        for (const listener of this.listeners.get(announcement.teamId) ?? []) listener(announcement);
      },
      onConnected: () => {
        for (const listeners of this.listeners.values()) for (const listener of listeners) listener();
      },
    });
  }

  /** Returns the way to stop. */
  on(teamId: string, listener: Listener): () => void {
    const listeners = this.listeners.get(teamId) ?? new Set();
    this.listeners.set(teamId, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.listeners.delete(teamId);
    };
  }
}
