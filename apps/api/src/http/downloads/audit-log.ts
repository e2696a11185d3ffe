import { type AuditFilter, clockOf, exportEvents } from '@loadwright/planning';
import { LONGEST_CELL, type TableCell, type TableFormat, writeTable } from '@loadwright/sheets';
import { type Download, readableRecord } from './download.ts';
import { first, idOf, list, parametersOf, type Reader, text } from './parameters.ts';

const FILTERS: Record<keyof AuditFilter, Reader> = {
  actorId: first(idOf('User')),
  planId: first(idOf('Plan')),
  kinds: list,
  actions: list,
  from: first(text),
  to: first(text),
  search: first(text),
};

export const auditLog: Download<TableFormat> = async ({ session, id, format, query }) => {
  const team = await readableRecord(session, 'Team', id);
  const filter = parametersOf(query, FILTERS);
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

/** One event can list thousands of shipments. */
function fitted(text: string, format: TableFormat): string {
  if (format === 'csv' || text.length <= LONGEST_CELL) return text;
  return `${text.slice(0, LONGEST_CELL)}… (cut short; the CSV has all of it)`;
}
