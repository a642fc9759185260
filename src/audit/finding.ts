import type { Finding, FindingCode, Place, StateNode } from './model.js';

/** Points at `place` if that has a file, and else at the state. */
export function finding(code: FindingCode, state: StateNode | undefined, message: string, place?: Place): Finding {
  const { file, line } = (place?.file === undefined ? state : place) ?? {};
  return {
    code,
    state: state?.name ?? '',
    message,
    ...(file !== undefined && { file }),
    ...(line !== undefined && { line }),
  };
}
