import type { Database } from '@loadwright/db';
import type { Claim } from './claim-run.ts';

/**
 * Claims the oldest waiting run of the team with the fewest runs going, or of those, the team that has waited longest.
 * A team's wait begins again whenever one of its runs starts, or a long backlog would win every tie.
 *
 * Each run is ranked as if its team's earlier ones had started. A worker that claims at the same moment as another
 * passes over the locked run, and so gets the very one that it would have got a moment later.
 */
export async function claimNextRun(db: Database): Promise<Claim | undefined> {
  const [claim] = await db.$queryRaw<Claim[]>`
    WITH waiting AS (
      SELECT id, team_id, row_number() OVER (PARTITION BY team_id ORDER BY id) AS place FROM runs WHERE state = 'QUEUED'
    ), waiting_teams AS MATERIALIZED (
      SELECT team_id,
        (SELECT count(*) FROM runs WHERE state = 'RUNNING' AND team_id = waiting.team_id) AS going,
        (SELECT max(started_at) FROM runs WHERE team_id = waiting.team_id) AS served_at
      FROM waiting WHERE place = 1
    ), chosen AS MATERIALIZED (
      SELECT id FROM waiting JOIN waiting_teams USING (team_id) JOIN runs USING (id) WHERE state = 'QUEUED'
      ORDER BY going + place, greatest(created_at, served_at), id
      LIMIT 1 FOR NO KEY UPDATE OF runs SKIP LOCKED
    )
    UPDATE runs SET state = 'RUNNING', attempt = attempt + 1, started_at = now(), heartbeat_at = now(), progress = '[]'
    FROM chosen WHERE runs.id = chosen.id RETURNING runs.id::text AS "runId", attempt`;
  return claim;
}
