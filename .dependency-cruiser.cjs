/** What each workspace may import of the others. */
const MAY_IMPORT = {
  'packages/solver': [],
  'packages/db': [],
  'packages/sheets': ['packages/solver/src/browser'],
  'packages/planning': ['packages/db', 'packages/solver'],
  'apps/api': ['packages/planning', 'packages/sheets', 'packages/solver/src/browser'],
  'apps/worker': ['packages/planning', 'packages/solver'],
  'apps/web': ['packages/solver/src/browser'],
  'apps/cli': ['apps/api', 'apps/worker', 'packages'],
};

module.exports = {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([workspace, allowed]) => ({
      name: `${workspace} imports only ${allowed.join(', ') || 'itself'}`,
      severity: 'error',
      from: { path: `^${workspace}/` },
      to: { path: '^(apps|packages)/', pathNot: `^(${[workspace, ...allowed].join('|')})[/.]` },
    })),
    {
      name: 'a workspace is imported through its entry points',
      severity: 'error',
      from: { path: '^((?:apps|packages)/[^/]+)/' },
      to: { path: '^(apps|packages)/', pathNot: ['^$1/', '/src/(index|browser|light)\\.ts$'] },
    },
    {
      name: 'the solver knows no file or network',
      severity: 'error',
      from: { path: '^packages/solver/src/' },
      to: { dependencyTypes: ['core'], path: '^(node:)?(fs|net|https?|child_process)' },
    },
    {
      name: 'the solver’s browser entry needs neither Node nor WebAssembly',
      severity: 'error',
      from: { path: '^packages/solver/src/browser\\.ts$' },
      to: { path: '^(node:)?(worker_threads|os|perf_hooks)$|node_modules/highs/', reachable: true },
    },
    {
      name: 'a worker does not load the server',
      severity: 'error',
      from: { path: '^apps/cli/src/serve/work\\.ts$' },
      to: { path: '^apps/api/src/http/create-app', reachable: true },
    },
    {
      name: 'no import cycles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
  ],
  options: {
    exclude: '^(apps|packages).*(\\.test\\.ts$|/(test-support|test|api/bench|generated|dist|out|\\.next)/|next-env)',
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['source', 'import', 'node', 'default'] },
  },
};
