/** Why a cell cannot be read. It is returned, not thrown, as a sheet may have 100,000 of them. */
export class Fault {
  readonly message: string;

  constructor(message: string) {
    this.message = message;
  }
}
