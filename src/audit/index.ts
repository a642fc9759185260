import type { Finding, StateTree } from './model.js';
import { findOrphans } from './orphans.js';
import { findMissingOutlets } from './outlets.js';
import { findUndefinedPermits, findUnreachableSignIn, findUnsetPermits } from './permits.js';
import { findRedirectCycles } from './redirects.js';
import { indexStates } from './state-index.js';
import { findMissingTargets } from './targets.js';
import { findRepeatedUrls, findShadowedUrls } from './urls.js';

export type {
  Finding,
  FindingCode,
  Link,
  Place,
  RuleNode,
  StateNode,
  StatePart,
  StateTree,
  ViewNode,
} from './model.js';

export { unsetPartOf } from './permits.js';

const rules = [
  findOrphans,
  findRedirectCycles,
  findMissingTargets,
  findShadowedUrls,
  findRepeatedUrls,
  findMissingOutlets,
  findUndefinedPermits,
  findUnsetPermits,
  findUnreachableSignIn,
];

/** Every fault that the tree proves, grouped by rule. */
export function auditTree(tree: StateTree): Finding[] {
  const index = indexStates(tree);
  return rules.flatMap((rule) => rule(index));
}
