import { seedTeam } from './seed-team.ts';

export const HEAD = 'reference,weight_kg,volume_m3';
export const COUNTS = 'newCount changedCount unchangedCount lockedCount missingCount';
export const BAD_ROWS = 'badRows { row cells { letter text } faults { letter message } }';
export const counts = (newCount, changedCount, unchangedCount, lockedCount = 0, missingCount = 0) => ({
  newCount,
  changedCount,
  unchangedCount,
  lockedCount,
  missingCount,
});

/** A new team, and short ways to import text into it. */
export async function importerOn(server, founder, kind = 'SHIPMENTS') {
  const team = await seedTeam(server, founder);
  const { admin, teamId } = team;
  const input = (content, more = {}) => ({
    teamId,
    kind,
    fileName: 'list.csv',
    contentBase64: Buffer.from(content).toString('base64'),
    ...more,
  });
  const send =
    (name) =>
    async (content, more = {}, fields = COUNTS) =>
      (await admin.mutate(name, input(content, more), `report { ${fields} }`)).report;
  const confirm = send('importConfirm');
  return {
    ...team,
    preview: send('importPreview'),
    confirm,
    refusal: (content, more = {}) => admin.refusal('importConfirm', input(content, more)),
    batchOf: async (content) => (await confirm(content, {}, 'batch { id }')).batch.id,
    stored: async (fields) =>
      (await admin.read(teamId, `shipments(sortBy: REFERENCE) { nodes { ${fields} } }`)).shipments.nodes,
  };
}
