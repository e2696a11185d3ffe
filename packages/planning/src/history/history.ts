import type { Team } from '@loadwright/db';
import { z } from 'zod';
import { refuse } from '../access/refusal.ts';
import { date, isoDate, text, wholeNumber } from '../input/fields.ts';
import { type InputOf, parseInput } from '../input/parse-input.ts';

export const LOAD_MEASURES = ['WEIGHT', 'VOLUME', 'FLOOR'] as const;

const percent = wholeNumber(0, 100).optional();

const filterSchema = z.object({
  vehicleId: z.string().optional(),
  plannerId: z.string().optional(),
  /** Empty for cargo that has none. */
  destination: text(200).optional(),
  customer: text(200).optional(),
  fullestBy: z.enum(LOAD_MEASURES).optional(),
  minWeightPercent: percent,
  maxWeightPercent: percent,
  minVolumePercent: percent,
  maxVolumePercent: percent,
});
const schema = z.object({ from: date, to: date, filter: filterSchema.default({}) });

export type HistoryFilter = z.output<typeof filterSchema>;

/** Both dates are included. */
export interface Period {
  from: string;
  to: string;
}

/** Which loads a question is about. */
export interface History extends Period {
  teamId: string;
  filter: HistoryFilter;
}

/** Takes a team that the caller has already been allowed to read. */
export function historyOf(team: Team, input: InputOf<typeof schema>): History {
  const history = possiblyEmptyHistoryOf(team, input);
  if (history.from > history.to) refuse('INVALID', 'The first day must not be after the last.', ['from']);
  return history;
}

/** The same, but a period that ends before it begins has no loads. */
export function possiblyEmptyHistoryOf({ id }: Team, input: InputOf<typeof schema>): History {
  const { from, to, filter } = parseInput(schema, input);
  return { teamId: id, from: isoDate(from), to: isoDate(to), filter };
}
