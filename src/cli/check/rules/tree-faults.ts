import { auditTree } from '../../../audit/index.js';
import type { App } from '../../model/app.js';
import type { Report } from '../../diagnostics/finding.js';
import { stateTreeOf } from '../state-tree.js';

/** The rules that the test harness has too. Their messages end with the remedy. */
export function treeFaults(app: App): Report[] {
  return auditTree(stateTreeOf(app)).map(({ code, state, message, file = '', line = 1 }) => {
    const [, fault = message, remedy = ''] = /^(.*\.) ([A-Z].*)$/s.exec(message) ?? [];
    const subject = /'([^']*)', which/.exec(message)?.[1] ?? '';
    return { code, at: { file, line }, message: fault, remedy, subject, ...(state && { state }) };
  });
}
