export const FIGURES =
  'loadCount weightKg volumeM3 loadingMetres weightUtilisation volumeUtilisation floorUtilisation cost costPerTonne';

/** Reads a team's history; the first quarter of 2027 unless it is told otherwise. */
export const historyReader =
  ({ admin, teamId }) =>
  async (fields, filter = {}, { from = '2027-01-01', to = '2027-03-31' } = {}) => {
    const query = `query ($id: ID!, $from: Date!, $to: Date!, $filter: HistoryFilter) {
      node(id: $id) { ... on Team { history(from: $from, to: $to, filter: $filter) { ${fields} } } }
    }`;
    return (await admin.query(query, { id: teamId, from, to, filter })).node.history;
  };

/** An approved version with exactly these loads, each `[vehicleId, ...shipmentIds]`, that leaves `left` behind. */
export async function approvedLoads(team, departureDate, loads, { left = [], author = team.admin } = {}) {
  const shipmentIds = [...loads.flatMap(([, ...ids]) => ids), ...left];
  const counts = new Map();
  const units = loads.map(([id, ...lines]) => [id, counts.set(id, (counts.get(id) ?? 0) + 1).get(id), ...lines]);
  const vehicles = [...counts].map(([vehicleId, count]) => ({ vehicleId, count }));
  const planId = await team.plan({ name: `Plan ${departureDate}`, departureDate, shipmentIds, vehicles });
  const edit = { versionId: await team.draft(planId, { goal: 'FILL' }), loads: team.loads(...units) };
  // An edit that changes nothing is refused, and then the solver's version is the one wanted.
  const versionId = (await author.attempt('planVersionEdit', edit, 'version { id }')).version?.id ?? edit.versionId;
  await team.admin.mutate('planVersionSubmit', { versionId });
  await team.admin.mutate('planVersionApprove', { versionId });
  return versionId;
}
