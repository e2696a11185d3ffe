import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Kind, parse, print, separateOperations } from 'graphql';

const SOURCE = fileURLToPath(new URL('../../web/src', import.meta.url));

/** Every operation in the dashboard's source, with its fragments. */
export function dashboardQueries() {
  const files = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /(?<!\.d|\.test)\.tsx?$/.test(file),
  );
  const definitions = files.flatMap((file) =>
    [...readFileSync(join(SOURCE, file), 'utf8').matchAll(/\bgraphql\(\s*([`'])(.*?)\1/gs)].flatMap(
      ([, , text]) => parse(text).definitions,
    ),
  );
  const fragments = definitions.filter(({ kind }) => kind === 'FragmentDefinition');
  return definitions
    .filter(({ kind }) => kind === 'OperationDefinition')
    .map((operation) =>
      Object.values(separateOperations({ kind: Kind.DOCUMENT, definitions: [operation, ...fragments] })),
    )
    .map(([document]) => print(document));
}
