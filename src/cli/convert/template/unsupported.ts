import { NgSyntaxError } from '../../syntax/template/index.js';
import type { HtmlElement } from '../../syntax/template/index.js';

/** Something that Angular cannot do with the same meaning. The element where it stands becomes an island. */
export class Unsupported extends Error {
  constructor(
    /** The directive or the construct, as written. */
    readonly what: string,
    reason: string,
    readonly remedy = 'Write it in Angular by hand',
    /** An element further out, which must become an island with all that it holds. */
    readonly owner?: HtmlElement,
  ) {
    super(reason);
  }
}

/** Rethrows any error that is a fault of the converter's own. */
export function asUnsupported(error: unknown): Unsupported {
  if (error instanceof Unsupported) return error;
  if (error instanceof NgSyntaxError) return new Unsupported(error.source.trim(), error.message, 'Correct it');
  throw error;
}
