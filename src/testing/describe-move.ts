import { backstage } from './move.js';
import type { Move, Refusal } from './move.js';

export function messageOf(error: unknown): string {
  if (error instanceof Error || typeof error !== 'object' || !error) return String((error as Error)?.message ?? error);
  const { status, config } = error as { status?: number; config?: { method: string; url: string } };
  if (config) return `${config.method} ${config.url} answered ${status}`;
  try {
    return JSON.stringify(error);
  } catch {
    return String(error);
  }
}

const causes: Record<string, string> = {
  'not-held': 'is not held',
  excluded: 'is held',
  'signed-out': 'nobody is signed in',
  'signed-in': 'someone is signed in',
  'check-failed': 'could not be checked',
  'not-loaded': 'could not be checked',
  'rights-failed': 'is unknown, as the rights did not load',
};

function describeRefusal(refusal: Refusal): string {
  if (refusal.reason === 'hook') return `a hook of the app turned the move to '${refusal.to}' away`;
  if (!refusal.state) return `no rule covers '${refusal.to}', and 'requirePermit' is on`;
  const { state, rule, name, reason, error } = refusal;
  const subject = reason.startsWith('signed') ? '' : name ? `'${name}' ` : 'a part of it ';
  const detail = error === undefined ? '' : ` (${messageOf(error)})`;
  return `the rule ${JSON.stringify(rule)} of '${state}' refused: ${subject}${causes[reason] ?? reason}${detail}`;
}

/** The rest of a sentence that begins with "the move", and then a line for each thing that bears on it. */
export function describeMove(move: Move): string {
  const { state, url, redirects, refusal, failure, errors } = move;
  const timers = [...new Set(backstage.get(move)?.timers)];
  return [
    state ? `ended on '${state}' at '${url}'` : 'entered no state',
    redirects.length && `redirects: ${[...redirects, state || '(nowhere)'].join(' -> ')}`,
    refusal && `refusal: ${describeRefusal(refusal)}`,
    failure !== undefined && `failure: ${messageOf(failure)}`,
    ...errors.map((error) => `error: ${messageOf(error)}`),
    timers.length && `not waited for: a $timeout of ${timers.join(', ')} ms (see 'longestTimer')`,
  ]
    .filter(Boolean)
    .join('\n  ');
}
