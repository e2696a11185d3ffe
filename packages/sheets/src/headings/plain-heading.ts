const WEIGHT = '(kgs?|kilograms|g|grams|t|tonnes|lbs?|pounds)';
const VOLUME = '(m3|cbm|cubicmet(re|er)s|l|lit(re|er)s|ft3|cuft|cubicfeet)';
const totalled = (name: string, unit: string): string => `(total)?(${name}(in|total)?)?${unit}(total)?`;

/** The canonical headings and their nearest synonyms, with nothing between their words. */
const REQUIRED = [
  'reference|id|ref|shipment(id|ref|reference|no)?',
  totalled('(gross)?weight', WEIGHT),
  totalled('vol(ume)?', VOLUME),
].map((pattern) => new RegExp(`^(${pattern})$`));

const OPTIONAL = new RegExp(
  `^(${[
    '(total)?(loadingmet(re|er)s|ldm)(total)?((in)?(m|ldm))?(total)?',
    '(length|width|height)(in)?(m|met(re|er)s|cm|mm|in|inches|ft|feet)',
    'pieces|pcs|qty|quantity|description|goods|splittable|mustload|mandatory|priority|conflicts(with)?',
    'categor(y|ies)|group|destination|requires|pinnedto|metadata|customer|(ready|due)(date)?',
  ].join('|')})$`,
);

const keyOf = (heading: string): string =>
  heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}%]/gu, '');

export const isPlainHeading = (heading: string): boolean =>
  [...REQUIRED, OPTIONAL].some((pattern) => pattern.test(keyOf(heading)));

/**
 * Programs write such sheets and count on their reading: a reference, a weight and a volume for each line, whatever
 * other columns there are. Only "qty" leaves that open, as people put weights for one piece beside it as often.
 */
export function isPlainSheet(columns: { heading: string }[]): boolean {
  const keys = columns.map(({ heading }) => keyOf(heading));
  return REQUIRED.every((pattern) => keys.some((key) => pattern.test(key)));
}

export const hasLooseCount = (columns: { heading: string }[]): boolean =>
  columns.some(({ heading }) => /^(qty|quantity)$/.test(keyOf(heading)));
