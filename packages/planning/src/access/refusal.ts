export type RefusalCode = 'INVALID' | 'NOT_FOUND' | 'FORBIDDEN' | 'CONFLICT' | 'STALE';

/** Where in a use case's input, such as `['shipments', 3, 'weightKg']`. */
export type FieldPath = (string | number)[];

export interface UserError {
  code: RefusalCode;
  field?: FieldPath;
  /** A sentence that a planner can act on. */
  message: string;
}

const MOST_ERRORS = 100;

/** A use case said no, and changed nothing. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly errors: UserError[];

  constructor(errors: UserError[]) {
    super(errors[0].message);
    this.errors = errors.slice(0, MOST_ERRORS);
    if (errors.length > MOST_ERRORS)
      this.errors.push({ code: errors[0].code, message: `There are ${errors.length - MOST_ERRORS} more problems.` });
  }
}

export function refuse(code: RefusalCode, message: string, field?: FieldPath): never {
  throw new Refusal([{ code, message, field }]);
}

export function refuseAny(errors: UserError[]): void {
  if (errors.length > 0) throw new Refusal(errors);
}
