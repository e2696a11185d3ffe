import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PrismaPg } from '@prisma/adapter-pg';
import {
  bindMigrationAwareSqlAdapterFactory,
  type ColumnType,
  ColumnTypeEnum,
  type SqlQuery,
  type SqlResultSet,
} from '@prisma/driver-adapter-utils';
import type { SchemaEngine } from '@prisma/schema-engine-wasm';
import pg from 'pg';
import { connect } from '../src/connect.ts';

export const PRISMA_FOLDER = fileURLToPath(new URL('../../../prisma', import.meta.url));
export const MIGRATIONS_FOLDER = join(PRISMA_FOLDER, 'migrations');

const { BOOL, CHAR, INT2, INT4, INT8, OID } = pg.types.builtins;
const NAME_ARRAY = 1003;
const TEXT_ARRAY: number = 1009;
const COLUMN_TYPES = new Map<number, ColumnType>([
  [BOOL, ColumnTypeEnum.Boolean],
  [CHAR, ColumnTypeEnum.Character],
  [INT2, ColumnTypeEnum.Int32],
  [INT4, ColumnTypeEnum.Int32],
  [INT8, ColumnTypeEnum.Int64],
  [OID, ColumnTypeEnum.Int64],
  [NAME_ARRAY, ColumnTypeEnum.TextArray],
  [TEXT_ARRAY, ColumnTypeEnum.TextArray],
]);

let engine: Promise<typeof SchemaEngine> | undefined;

/** The SQL that would bring the database at `url` to the Prisma schema; empty when they agree. */
export async function diffAgainstSchema(
  url: string,
  schema: string = readFileSync(join(PRISMA_FOLDER, 'schema.prisma'), 'utf8'),
): Promise<string> {
  engine ??= loadEngine();
  const { pool, close } = connect(url, console.error);
  try {
    const adapter = bindMigrationAwareSqlAdapterFactory(catalogReadingAdapter(pool));
    const files = [{ path: 'schema.prisma', content: schema }];
    const session = await (await engine).new({ datamodels: [['schema.prisma', schema]] }, () => {}, adapter);
    const { exitCode, stdout } = await session.diff({
      from: { tag: 'schemaDatasource', files, configDir: PRISMA_FOLDER },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? '' : (stdout ?? 'The schemas differ.');
  } finally {
    await close();
  }
}

/** The WebAssembly engine, because the native one is a download. Node 20 cannot import a .wasm file by itself. */
async function loadEngine(): Promise<typeof SchemaEngine> {
  const entry = createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm/schema_engine_bg');
  const glue = await import(entry);
  const code = new WebAssembly.Module(readFileSync(join(dirname(entry), 'schema_engine_bg.wasm')));
  const { exports } = new WebAssembly.Instance(code, { './schema_engine_bg.js': glue });
  glue.__wbg_set_wasm(exports);
  (exports.__wbindgen_start as () => void)();
  return glue.SchemaEngine;
}

/** Prisma's adapter cannot read the catalog's `"char"` and `name[]` columns, so this one reads the catalog itself. */
function catalogReadingAdapter(pool: pg.Pool): PrismaPg {
  const factory = new PrismaPg(pool);
  const openAdapter = factory.connect.bind(factory);
  factory.connect = async () =>
    Object.assign(await openAdapter(), {
      async queryRaw({ sql, args }: SqlQuery): Promise<SqlResultSet> {
        const getTypeParser = (type: number): unknown =>
          pg.types.getTypeParser(type === NAME_ARRAY ? TEXT_ARRAY : type);
        const types = { getTypeParser } as pg.CustomTypesConfig;
        const { fields, rows } = await pool.query({ text: sql, values: args, rowMode: 'array', types });
        return {
          columnNames: fields.map(({ name }) => name),
          columnTypes: fields.map(({ dataTypeID }) => COLUMN_TYPES.get(dataTypeID) ?? ColumnTypeEnum.Text),
          rows,
        };
      },
    });
  return factory;
}
