// `--installed` skips the install, `--verbose` shows the build's output, and other flags go to Turborepo.
import { ensureBuilt } from './ensure-built.mjs';

const flags = new Set(process.argv.slice(2));
ensureBuilt({ install: !flags.delete('--installed'), verbose: flags.delete('--verbose'), turboFlags: [...flags] });
