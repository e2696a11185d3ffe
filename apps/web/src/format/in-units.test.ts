import { expect, test } from 'vitest';
import { inUnits } from './in-units.ts';
import { UNIT_SYSTEMS } from './units.ts';

const sentence = '"Sack 25 kg" takes 1 m³ and 1,000.5 kg.';

test('a US team reads its own units beside the server’s, and a reference stays as it is', () => {
  expect(inUnits(sentence, UNIT_SYSTEMS.US)).toBe(
    '"Sack 25 kg" takes 1 m³ (35.31\u00a0ft³) and 1,000.5 kg (2,205.7\u00a0lb).',
  );
  expect(inUnits(sentence, UNIT_SYSTEMS.METRIC)).toBe(sentence);
});
