/** A failure that the user can put right. It is printed without a stack, and the command exits with 2. */
export class UserError extends Error {
  override name = 'UserError';

  /** Reads as `Cannot TRIED: CAUSE. REMEDY.` */
  constructor(
    tried: string,
    readonly reason: string,
    readonly remedy: string,
  ) {
    super(`Cannot ${tried}: ${reason}. ${remedy}.`);
  }
}
