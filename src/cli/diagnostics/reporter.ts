import { diagnose } from './diagnostic.js';
import type { Diagnostic } from './diagnostic.js';

export type Reporter = typeof diagnose;

/** Like `diagnose`, and it adds each diagnostic to the list. */
export const reporterInto =
  (list: Diagnostic[]): Reporter =>
  (code, where, ...facts) => {
    const diagnostic = diagnose(code, where, ...facts);
    list.push(diagnostic);
    return diagnostic;
  };
