/** Each table's rows as sorted text, by table. It shares no code with the backup that it checks. */
export async function everyRow(pool) {
  const { rows: tables } = await pool.query(
    `SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> '_prisma_migrations' ORDER BY 1`,
  );
  const contents = {};
  for (const { tablename } of tables) {
    const { rows } = await pool.query(`SELECT stored::text AS text FROM "${tablename}" AS stored`);
    contents[tablename] = rows.map(({ text }) => text).sort();
  }
  return contents;
}

/** Every constraint, trigger and index, and whether it is in force. */
export async function everyRule(pool) {
  const { rows } = await pool.query(
    `SELECT conname || ' ' || pg_get_constraintdef(oid) AS rule FROM pg_constraint
     WHERE connamespace = 'public'::regnamespace
     UNION ALL SELECT pg_get_triggerdef(oid) || ' ' || tgenabled::text FROM pg_trigger
     WHERE NOT tgisinternal AND tgrelid::regclass::text NOT LIKE '%.%'
     UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'`,
  );
  return rows.map(({ rule }) => rule).sort();
}
