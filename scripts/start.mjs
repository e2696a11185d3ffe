// package.json runs this with `exec`, so that a signal sent to npm reaches the server and not a shell in between.
// On Windows, whose shell has no `exec`, exec.cmd stands in.
import { ensureBuilt } from './ensure-built.mjs';

ensureBuilt();
process.argv.splice(2, 0, 'start');
await import('../apps/cli/bin/loadwright.js');
