/** The database cannot be used, for a reason that the operator can mend. The message says how. */
export class DatabaseSetupError extends Error {
  override readonly name = 'DatabaseSetupError';
}
