// The API's IDE, bundled apart from the dashboard. Apollo's own loads from a CDN.
import { copyFileSync } from 'node:fs';
import { build } from 'esbuild';

await build({
  entryPoints: {
    ide: 'graphiql/ide.tsx',
    editor: 'monaco-editor/esm/vs/editor/editor.worker.js',
    json: 'monaco-editor/esm/vs/language/json/json.worker.js',
    graphql: 'monaco-graphql/esm/graphql.worker.js',
  },
  outdir: 'out/graphiql',
  bundle: true,
  minify: true,
  jsx: 'automatic',
  loader: { '.ttf': 'file' },
  logLevel: 'error',
});
copyFileSync('graphiql/index.html', 'out/graphiql.html');
