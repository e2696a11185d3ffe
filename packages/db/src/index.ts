export { type Connection, connect, type Database, type Transaction } from './connect.ts';
export { DatabaseSetupError } from './database-setup-error.ts';
export { reachEmbeddedPostgres } from './embedded/reach-embedded-postgres.ts';
export { type EmbeddedPostgres, startEmbeddedPostgres } from './embedded/start-embedded-postgres.ts';
export * from './generated/client.ts';
export { insertRows, newId } from './insert-rows.ts';
export { listen } from './listen.ts';
export { migrate } from './migrate.ts';
