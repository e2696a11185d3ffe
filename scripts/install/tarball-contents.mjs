/** The tarball holds at least one file of each of these kinds, and nothing else. */
const CONTENTS = [
  /^package\.json$/,
  /^README\.md$/,
  /^schema\.graphql$/,
  /^apps\/cli\/bin\/loadwright\.js$/,
  /^apps\/cli\/dist\/[\w-]+\.js(\.map)?$/,
  /^apps\/cli\/dist\/fonts\/[^/]+$/,
  /^apps\/web\/out\//,
  /^examples\/[^.][^/]*$/,
  /^prisma\/(schema\.prisma|migrations\/migration_lock\.toml)$/,
  /^prisma\/migrations\/\w+\/migration\.sql$/,
];
/** npm adds these whatever `files` says. */
const ALWAYS_PACKED = /^LICEN[CS]E/;

export function tarballFaults(paths) {
  const strays = paths.filter((path) => ![...CONTENTS, ALWAYS_PACKED].some((kind) => kind.test(path)));
  const missing = CONTENTS.filter((kind) => !paths.some((path) => kind.test(path)));
  return [...strays.map((path) => `${path} does not belong`), ...missing.map((kind) => `nothing matches ${kind}`)];
}
