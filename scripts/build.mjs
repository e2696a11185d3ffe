// `--installed` skips the install, `--verbose` shows the build's output, and other flags go to Turborepo.
// ALREADY_BUILT skips it all: even a cached build rewrites files, which CI's other checks may be reading.
import { ensureBuilt } from './ensure-built.mjs';

const flags = new Set(process.argv.slice(2));
// biome-ignore lint/suspicious/noUndeclaredEnvVars: it is read before Turborepo starts
if (!process.env.ALREADY_BUILT)
  ensureBuilt({ install: !flags.delete('--installed'), verbose: flags.delete('--verbose'), turboFlags: [...flags] });
