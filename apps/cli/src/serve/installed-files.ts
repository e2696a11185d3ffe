import { fileURLToPath } from 'node:url';

/** From the bundle in apps/cli/dist, in a clone and in an installed package alike. */
const fromRoot = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export const MIGRATIONS_FOLDER = fromRoot('prisma/migrations');
export const DASHBOARD_FOLDER = fromRoot('apps/web/out');
