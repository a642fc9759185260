/** Text that AngularJS itself would refuse. */
export class NgSyntaxError extends Error {
  override readonly name = 'NgSyntaxError';

  constructor(
    readonly source: string,
    cause: string,
  ) {
    super(`AngularJS cannot read "${source.trim().replace(/\s+/g, ' ')}": ${cause}`);
  }
}
