import type { Unresolved } from '../model/app.js';
import type { Finding } from '../diagnostics/finding.js';

/** What a run of `check` found. It is also the JSON that the command prints. */
export interface CheckResult {
  states: number;
  router: '0.x' | '1.x' | null;
  /** Without those that the baseline accepts. */
  findings: Finding[];
  baseline: { accepted: number; fixed: number } | null;
  /** What the scan could not follow, and so what the rules did not see. */
  unresolved: Unresolved[];
}
