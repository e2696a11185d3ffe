export default {
  output: 'export',
  // `npm run typecheck` does that, so that starting the product need not.
  typescript: { ignoreBuildErrors: true },
};
