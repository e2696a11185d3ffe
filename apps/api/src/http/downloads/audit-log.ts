import { type AuditFilter, clockOf, exportEvents, refuse } from '@loadwright/planning';
import { type TableCell, type TableFormat, writeTable } from '@loadwright/sheets';
import { recordId } from '../../graphql/ids.ts';
import { type Download, readableRecord } from './download.ts';

const PARAMETERS = ['actorId', 'planId', 'kinds', 'actions', 'from', 'to', 'search'];
/** One event that lists thousands of shipments must not keep the whole log out of a workbook. */
const LONGEST_CELL = 30_000;

export const auditLog: Download<TableFormat> = async ({ session, id, format, query }) => {
  const team = await readableRecord(session, 'Team', id);
  const filter = filterOf(query);
  const clock = clockOf(team.timeZone);
  async function* pages(): AsyncGenerator<TableCell[][]> {
    for await (const events of exportEvents(session, team, filter))
      yield events.map(({ createdAt, actor, apiToken, action, plan, details }) => [
        createdAt,
        clock(createdAt),
        actor?.name,
        actor?.email,
        apiToken?.name,
        action,
        plan?.name,
        fitted(JSON.stringify(details), format),
      ]);
  }
  const headings = [`Local time (${team.timeZone})`, 'Person', 'Email', 'API token', 'Action', 'Plan', 'Details'];
  const columns = [{ heading: 'Time (UTC)', withTime: true }, ...headings.map((heading) => ({ heading }))];
  return {
    name: `${team.name} audit log`,
    bytes: await writeTable({ name: 'Audit log', columns, pages: pages() }, format),
  };
};

function filterOf(query: URLSearchParams): AuditFilter {
  const unknown = [...query.keys()].find((name) => !PARAMETERS.includes(name));
  if (unknown !== undefined) refuse('INVALID', `There is no filter "${unknown}". Use ${PARAMETERS.join(', ')}.`);
  const one = (name: string): string | undefined => query.get(name) || undefined;
  const several = (name: string): string[] | undefined =>
    one(name) ? query.getAll(name).join().split(',') : undefined;
  return {
    actorId: recordId('User', one('actorId')),
    planId: recordId('Plan', one('planId')),
    kinds: several('kinds'),
    actions: several('actions'),
    from: one('from'),
    to: one('to'),
    search: one('search'),
  };
}

function fitted(text: string, format: TableFormat): string {
  if (format === 'csv' || text.length <= LONGEST_CELL) return text;
  return `${text.slice(0, LONGEST_CELL)}… (cut short; the CSV has all of it)`;
}
