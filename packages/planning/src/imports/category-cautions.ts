import type { Transaction } from '@loadwright/db';
import type { Caution, ReviewedRow } from './imported-list.ts';

export const isHazardClass = (category: string): boolean => /^IMDG \d/.test(category);

const loosely = (category: string): string => category.toLowerCase().replace(/\s/g, '').replace(/^imdg/, '');

/** A rule holds only for a category that is spelt as the rule spells it. */
export async function categoryCautions(tx: Transaction, teamId: string, rows: ReviewedRow[]): Promise<Caution[]> {
  const firstRows = new Map<string, number>();
  for (const { row, fields } of rows)
    for (const category of fields.categories as string[]) if (!firstRows.has(category)) firstRows.set(category, row);
  if (firstRows.size === 0) return [];
  const rules = await tx.incompatibleCategories.findMany({ where: { teamId } });
  const ruled = new Set(rules.flatMap(({ first, second }) => [first, second]));
  const spellings = new Map([...ruled].map((category) => [loosely(category), category]));
  const cautions = [...firstRows].flatMap(([category, row]): Caution[] => {
    const meant = !ruled.has(category) && spellings.get(loosely(category));
    const message = `The category "${category}" is not "${meant}", so your team’s rules for that one do not keep it apart from anything.`;
    return meant ? [{ row, message }] : [];
  });
  if ([...firstRows.keys()].some(isHazardClass) && ![...ruled].some(isHazardClass))
    cautions.push({
      row: null,
      message: 'There are dangerous goods here, and your team has no rule for any IMDG class.',
    });
  return cautions;
}
