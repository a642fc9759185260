import { UserError } from '../user-error.js';

/** One file cannot be used. A scan names it and goes on; anywhere else it ends the run like any `UserError`. */
export class UnreadableFile extends UserError {
  override name = 'UnreadableFile';

  constructor(
    readonly file: string,
    reason: string,
    remedy: string,
    readonly line = 1,
  ) {
    super(`read ${file}`, reason, remedy);
  }
}
