import { figure } from './wording.ts';

/** The file cannot be read any further. */
export class Unreadable extends Error {
  readonly row: number | null;

  constructor(message: string, row: number | null = null) {
    super(message);
    this.row = row;
  }
}

export const tooMany = (things: string, limit: number): Unreadable =>
  new Unreadable(`The sheet has too many ${things}; the limit is ${figure(limit)}. Split it.`);

export const damaged = (): Unreadable =>
  new Unreadable('The workbook is damaged or cut short. Save or download it again.');
