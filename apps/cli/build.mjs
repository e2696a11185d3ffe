import { cpSync, readFileSync, rmSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { build } from 'esbuild';

const { dependencies } = JSON.parse(readFileSync('../../package.json', 'utf8'));

/**
 * Our workspaces are bundled, and so is zod, whose many files would slow the start of every solve and thread.
 * Everything else is installed from the root package, so it must be listed there.
 */
const installedPackages = {
  name: 'installed-packages',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
      if (kind === 'entry-point' || path.startsWith('@loadwright/') || path === 'zod') return undefined;
      const [name] = path.match(/^(@[^/]+\/)?[^/]+/);
      if (isBuiltin(path) || name in dependencies) return { external: true };
      return { errors: [{ text: `Add ${name} to the dependencies of the root package.json` }] };
    });
  },
};

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: {
    main: 'src/main.ts',
    'solve-process': '../worker/src/solve-process.ts',
    'solve-thread': '../../packages/solver/src/solve-thread.ts',
  },
  outdir: 'dist',
  bundle: true,
  // So that `solve` does not load the server.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  conditions: ['source'],
  sourcemap: true,
  plugins: [installedPackages],
});
// The threads that read and write sheets, and their fonts, are looked for beside the bundle.
cpSync('../../packages/sheets/dist', 'dist', { recursive: true });
