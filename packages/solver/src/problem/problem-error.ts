export interface ProblemIssue {
  /** Where in the input, such as `shipments[3].weightKg`. Empty for the input as a whole. */
  path: string;
  /** Reads on from the path: "must not be negative". */
  message: string;
}

/** The problem or the options cannot be accepted. The caller can mend every entry of `errors`. */
export class ProblemError extends Error {
  override readonly name = 'ProblemError';
  readonly errors: ProblemIssue[];

  constructor(errors: ProblemIssue[]) {
    const [{ path, message }] = errors;
    super(`${path || 'The problem'} ${message}${errors.length > 1 ? ` (and ${errors.length - 1} more)` : ''}`);
    this.errors = errors;
  }
}
