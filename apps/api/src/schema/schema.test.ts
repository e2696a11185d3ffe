import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { schema, schemaText } from './index.ts';

test('the committed schema.graphql is current; if not, run `npm run schema`', () => {
  expect(readFileSync(new URL('../../../../schema.graphql', import.meta.url), 'utf8')).toBe(schemaText());
});

test('every type, field, argument and value has a description', () => {
  const parts = Object.values(schema.getTypeMap())
    .filter(({ name }) => !name.startsWith('__'))
    .flatMap((type) => {
      const members = [...Object.values(type.getFields?.() ?? {}), ...(type.getValues?.() ?? [])];
      const inner = members.flatMap((member) => [member, ...(member.args ?? [])]);
      return [type, ...inner].map(({ name, description }) => ({ name: `${type.name}.${name}`, description }));
    });
  expect(parts.length).toBeGreaterThan(500);
  expect(parts.filter(({ description }) => !description)).toEqual([]);
});
