import { type Connection, listen } from '@loadwright/db';
import { Turns } from './turns.ts';

/** What the database's triggers say when a change commits. It names records, and says nothing of them. */
export interface Announcement {
  teamId: string;
  /** Someone did something: the id of its audit event. */
  eventId?: string;
  /** The plan that the event is about, and who did it. */
  planId?: string | null;
  actorId?: string | null;
  /** A run's state or progress changed. */
  runId?: string;
  /** This person marked their inbox as read. */
  readerId?: string;
}

/** Without an announcement, some may have been missed. */
type Listener = (announcement?: Announcement) => void;

/** Hears of the changes of every process on this database, on one connection. */
export class Announcements {
  private readonly teams = new Map<string, { listeners: Set<Listener>; turns: Turns }>();
  readonly close: () => void;

  constructor(pool: Connection['pool']) {
    this.close = listen(pool, 'loadwright', {
      onMessage: (payload) => {
        const announcement: Announcement = JSON.parse(payload);
        for (const listener of this.teams.get(announcement.teamId)?.listeners ?? []) listener(announcement);
      },
      onConnected: () => {
        for (const { listeners } of this.teams.values()) for (const listener of listeners) listener();
      },
    });
  }

  /** `turns` is shared by the team's listeners. */
  on(teamId: string, listener: Listener): { turns: Turns; stop(): void } {
    const team = this.teams.get(teamId) ?? { listeners: new Set(), turns: new Turns() };
    this.teams.set(teamId, team);
    team.listeners.add(listener);
    return {
      turns: team.turns,
      stop: () => {
        if (team.listeners.delete(listener) && team.listeners.size === 0) this.teams.delete(teamId);
      },
    };
  }
}
