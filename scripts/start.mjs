// One process and no shell in between, so that a signal sent to `npm start` reaches the server.
import { ensureBuilt } from './ensure-built.mjs';

ensureBuilt();
process.argv.splice(2, 0, 'start');
await import('../apps/cli/bin/loadwright.js');
