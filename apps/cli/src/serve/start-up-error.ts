import { EXIT } from '../exit-codes.ts';

/** The operator can mend this, so it is printed as one line and without a stack. */
export class StartUpError extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.failure,
  ) {
    super(message);
  }
}
