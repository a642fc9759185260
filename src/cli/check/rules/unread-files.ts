import type { Report } from '../../diagnostics/finding.js';
import type { App } from '../../model/app.js';

/** Such a file may hide any other finding, so it must not turn a failing check into a passing one. */
export const unreadFiles = ({ unresolved }: App): Report[] =>
  unresolved
    .filter(({ kind }) => kind === 'file' || kind === 'manifest')
    .map((gap) => ({ code: 'unread-file', at: gap, message: gap.message, state: '' }));
