const lastInLine = new Map<string, Promise<unknown>>();

/**
 * Runs a team's changes one after another within this process. The database's lock would order them too, but each
 * would hold a pooled connection while it waited, and one busy team could then starve the others.
 */
export async function inTurn<T>(teamId: string, change: () => Promise<T>): Promise<T> {
  const turn = (lastInLine.get(teamId) ?? Promise.resolve()).then(change, change);
  lastInLine.set(teamId, turn);
  try {
    return await turn;
  } finally {
    if (lastInLine.get(teamId) === turn) lastInLine.delete(teamId);
  }
}
